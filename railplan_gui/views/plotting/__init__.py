"""The plotting base of every view and chart."""

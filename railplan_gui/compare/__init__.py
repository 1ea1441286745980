"""The Compare page: a project's scenarios side by side."""

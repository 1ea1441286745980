"""What goes on paper, as plain values. The workbook and the PDF only lay it out."""

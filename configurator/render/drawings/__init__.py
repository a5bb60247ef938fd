"""The SVG drawings that the page, the HTML report and the PDF share."""

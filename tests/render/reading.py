"""Reads reports back, as a customer would."""

from html.parser import HTMLParser

from pypdf import PdfReader


def squeezed(text):
    return " ".join(text.split())


def pdf_text(path):
    return squeezed(" ".join(page.extract_text() for page in PdfReader(path).pages))


class Html(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self._words = set(), set(), []
        self.feed(path.read_text(encoding="utf-8"))
        self.text = squeezed(" ".join(self._words))

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self._words.append(data)

"""What there is to look up: parts, rules and the request's form. Nothing here answers a request."""

"""The `%%calc` cell magic, which shows a user's own Python as a hand calculation."""

"""Other people's infrastructure formats. A reader fills a `Network`, which `convert` makes a layout of."""

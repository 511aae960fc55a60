"""The interlocking, the train control on top of it, and automatic route setting."""

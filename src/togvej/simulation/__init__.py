"""The deterministic core: commands and the passing of time go in, events come out."""

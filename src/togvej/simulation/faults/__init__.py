"""What can go wrong, and what each fault does to the railway."""

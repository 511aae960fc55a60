"""The control room: HTTP, WebSocket and the browser client."""

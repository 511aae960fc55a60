"""Ten exercises on the whole S-bane in the morning peak, each with a signaller, a driver and an instructor.

The thirty clients are scripts. They time a command from its sending until the seat's socket has brought its effect.
One more signaller is a real Chromium, timed until the frame after the one that draws the effect. The peer is the same
server stack doing nothing but one durable SQLite write and one push for each command, under the same commands.
"""

import asyncio
import json
import random
import shutil
import socket
import sqlite3
import statistics
import tempfile
import time
from contextlib import closing
from multiprocessing import Process
from pathlib import Path

import httpx
import uvicorn
from fastapi import FastAPI, Request, WebSocket
from playwright.async_api import async_playwright
from served import Client, Server
from websockets.asyncio.client import connect

EXERCISES, SECONDS = 10, 60
GAP = 2.0
"""Mean seconds between two commands from one seat, which is far busier than a person."""

IN_THE_BROWSER = """async (text) => {
  const { Api } = await import("/client/api.js");
  const started = performance.now();
  const api = new Api(location.hash.slice(1), "/api/seat");
  api.command({ type: "act", do: "write_log", fields: { points: "KK-P1", text } });
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector(".log").firstChild?.textContent.includes(text)) await frame();
  await frame();
  return (performance.now() - started) / 1000;
}"""


def command_for(role, count):
    """With the text by which its effect is known in an update."""
    if role == "driver":
        return {"type": "act", "do": "sound_horn", "fields": {}}, "horn"
    return {"type": "act", "do": "write_log", "fields": {"points": "KK-P1", "text": f"n{count}."}}, f"n{count}."


async def client(url, greeting, role, waits, rng):
    awaited = {}

    async def listen(live):
        async for message in live:
            for text in [text for text in awaited if text in message]:
                awaited.pop(text).set()

    headers = {"Authorization": f"Bearer {greeting['token']}"}
    async with (
        connect(f"{url.replace('http', 'ws')}/api/live", proxy=None, max_size=None) as live,
        httpx.AsyncClient(headers=headers, trust_env=False, verify=False) as http,
    ):
        await live.send(json.dumps(greeting))
        listening, end, count = asyncio.create_task(listen(live)), time.monotonic() + SECONDS, 0
        await asyncio.sleep(2 if role else SECONDS)
        while role and time.monotonic() < end:
            await asyncio.sleep(rng.uniform(0, 2 * GAP))
            count += 1
            command, text = command_for(role, count)
            shown = awaited[text] = asyncio.Event()
            started = time.perf_counter()
            sending = asyncio.create_task(
                http.post(f"{url}/api/seat/commands", json={"id": str(count), "command": command})
            )
            await asyncio.wait_for(shown.wait(), 30)
            waits.append(time.perf_counter() - started)
            (await sending).raise_for_status()
        listening.cancel()


async def load(url, rooms, browser_link=None):
    waits, drawn, rng = [], [], random.Random(1)
    clients = [client(url, greeting, role, waits, rng) for room in rooms for greeting, role in room]
    if browser_link is None:
        await asyncio.gather(*clients)
        return waits, drawn
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = await browser.new_page(viewport={"width": 1440, "height": 900})
        await page.goto(browser_link)
        await page.get_by_role("tab", name="Log").click()
        running = asyncio.gather(*clients)
        while not running.done():
            await asyncio.sleep(rng.uniform(0.2, 1.2))
            drawn.append(await page.evaluate(IN_THE_BROWSER, f"b{len(drawn)}."))
        await running
    return waits, drawn


def peer(listener, path):
    app, sockets = FastAPI(), {}

    @app.websocket("/api/live")
    async def live(connection: WebSocket):
        await connection.accept()
        sockets[f"Bearer {(await connection.receive_json())['token']}"] = connection
        await connection.receive()

    @app.post("/api/seat/commands")
    async def command(request: Request):
        text = (await request.body()).decode()
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("PRAGMA synchronous = EXTRA; CREATE TABLE IF NOT EXISTS entry (body)")
            database.execute("INSERT INTO entry VALUES (?)", (text,))
        await sockets[request.headers["authorization"]].send_text(text)

    uvicorn.Server(uvicorn.Config(app, log_level="error", ws="websockets-sansio")).run([listener])


def summary(waits):
    median, p95 = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    quick = sum(wait <= 0.1 for wait in waits) / len(waits)
    return (
        p95,
        f"{len(waits)} commands, median {median * 1000:.0f} ms, p95 {p95 * 1000:.0f} ms, {quick:.1%} within 100 ms",
    )


def main():
    with tempfile.TemporaryDirectory() as folder:
        with Server(Path(folder)) as server:
            rooms = [server.start("10-central-section") for _ in range(EXERCISES)]
            for room in rooms:
                for seat in room.seats:
                    seat.post("/take", name="Script")
            seats = [
                [
                    ({"token": room.seats[0].token}, "signaller"),
                    ({"token": room.seats[1].token}, "driver"),
                    ({"token": server.key, "exercise": room.id}, None),
                ]
                for room in rooms
            ]

            def lead(room: Client):
                return room.items()["room"]["time"] - time.monotonic()

            for room in rooms:
                room.clock(running=True)
            before, started = [lead(room) for room in rooms], time.monotonic()
            waits, drawn = asyncio.run(load(server.url, seats, shutil.which("chromium") and rooms[0].seats[0].link))
            lag = max(was - lead(room) for was, room in zip(before, rooms, strict=True))
            lasted = time.monotonic() - started
        listener = socket.create_server(("127.0.0.1", 0))
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        bare = Process(target=peer, args=(listener, Path(folder, "peer.db")))
        bare.start()
        try:
            peer_waits, _ = asyncio.run(load(f"http://127.0.0.1:{listener.getsockname()[1]}", seats))
        finally:
            bare.terminate()
    (ours, told), (theirs, peer_told) = summary(waits), summary(peer_waits)
    print(f"Real time:    the slowest of {EXERCISES} clocks lost {max(lag, 0):.2f} s in {lasted:.0f} s")
    print(f"Scripts:      {told}")
    print(f"Chromium:     {summary(drawn)[1] if drawn else 'not on PATH'}")
    print(f"Bare server:  {peer_told}")
    print(f"Ratio at 95%: {ours / theirs:.1f} times the bare server's")


if __name__ == "__main__":
    main()

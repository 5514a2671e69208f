"""Pathproof on a pseudo-terminal, as a person runs it."""
import os
import pty
import re
import select
import signal

from program import PROGRAM


class Terminal:
    def __init__(self, *words):
        environment = {**os.environ, "SHELL": "/bin/bash", "HOME": os.getcwd(), "TERM": "dumb",
                       "NO_COLOR": "1", "DEBUGINFOD_URLS": ""}
        environment.setdefault("XDG_CACHE_HOME", os.path.expanduser("~/.cache"))
        self.pid, self.screen = pty.fork()
        if self.pid == 0:
            os.execve(PROGRAM, [str(word) for word in (PROGRAM, *words)], environment)
        self.text, self.read_to, self.status = "", 0, None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.status is None:
            os.kill(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.screen)

    def more(self):
        assert select.select([self.screen], [], [], 60)[0], "nothing more came after:\n" + self.text
        try:
            piece = os.read(self.screen, 65536)
        except OSError:
            return False
        self.text += piece.decode(errors="replace").replace("\r", "")
        return bool(piece)

    def expect(self, pattern):
        while not (found := re.compile(pattern).search(self.text, self.read_to)):
            assert self.more(), f"no {pattern} in:\n{self.text}"
        self.read_to = found.end()
        return found

    def type(self, keys):
        os.write(self.screen, keys.encode())

    def end(self):
        while self.more():
            pass
        self.status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return self.status

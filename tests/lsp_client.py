"""A small client of the Language Server Protocol, for the tests and the benchmark."""
import json
import subprocess


def framed(body):
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, server, **options):
        self.process = subprocess.Popen([str(server)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)
        self.diagnostics, self.count = {}, 0

    def write(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def read(self):
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        message = json.loads(self.process.stdout.read(length))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def notify(self, method, params=None, **more):
        self.write(framed(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()))

    def ask(self, method, params=None):
        """The whole answer, with its result or its error."""
        self.count += 1
        self.notify(method, params, id=self.count)
        while (message := self.read()).get("id") != self.count:
            pass
        return message

    def heard_of(self, uri):
        while self.read().get("params", {}).get("uri") != uri:
            pass
        return self.diagnostics[uri]

    def open(self, uri, text):
        self.notify("textDocument/didOpen", {"textDocument": {"uri": uri, "languageId": "k67", "version": 1, "text": text}})
        return self.heard_of(uri)

    def change(self, uri, text, **more):
        self.notify("textDocument/didChange", {"textDocument": {"uri": uri, "version": 2}, "contentChanges": [{"text": text, **more}]})
        return self.heard_of(uri)

    def finish(self):
        """The exit status, the rest of standard output, and standard error."""
        out, errors = self.process.communicate(timeout=60)
        return self.process.returncode, out.decode(), errors.decode()

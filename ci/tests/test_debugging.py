"""--pause, --wrap and --verbose, a daemon's end, and what it leaves behind."""
import pathlib
import re
import subprocess

import pytest

from program import HAIRPIN, NO_NAMESPACES, PROGRAM, Run, command, edited, run, succeed, write
from terminal import Terminal

LABS = ["loopback", "mininet"]
WITHDRAW = '<withdraw from="origin" prefix="203.0.113.0/24"/>'


def failing():
    """The leak gets through, and a later step takes it back."""
    file = edited(HAIRPIN, ' reject="aspa-invalid"', "")
    return edited(file, "</steps>", WITHDRAW + "</steps>")


@pytest.mark.parametrize("lab", LABS)
def test_pause_opens_a_shell_beside_the_live_daemon_at_the_failure(lab):
    with Terminal("run", failing(), "--target", "bird2", "--lab", lab, "--pause") as terminal:
        terminal.expect(r"PAUSED aspa/leak/hairpin \(verifier\), at a failure")
        address = terminal.expect(r"session  verifier \S+ with leaker ([\d.]+)")[1]
        cli = terminal.expect(r"its CLI  (.*)\n")[1]
        terminal.expect("'exit' goes on")
        terminal.type(f"{cli} show route 203.0.113.0/24 all; ss -tn state established\n")
        terminal.expect(r"as_path: 64497 64500 64496")
        terminal.expect(re.escape(address))

        for key, answer in (("\x03", r"\^C"), ("\x1a", "Stopped")):
            terminal.type("sh -c 'echo $((6 * 7)); exec cat'\n")
            terminal.expect(r"42\n")
            terminal.type(key)
            terminal.expect(answer + r"(?s:.*)[#$] $")
        terminal.type("kill -9 %1; disown; exit\n")
        assert terminal.end() == 1, terminal.text
    assert "job control" not in terminal.text
    assert Run("pathproof-out").only["findings"] == []


def test_gdb_attaches_in_a_pause_and_the_stop_is_not_blamed():
    with Terminal("run", failing(), "--target", "bird2", "--pause") as terminal:
        terminal.expect("'exit' goes on")
        terminal.type("gdb -q -nx -p $PATHPROOF_PID\n")
        terminal.expect(r"\(gdb\) $")
        terminal.type("shell grep State /proc/$PATHPROOF_PID/status\n")
        terminal.expect(r"tracing stop(?s:.*)\(gdb\) $")
        terminal.type("detach\nquit\n")
        terminal.expect(r"detached(?s:.*)[#$] $")
        terminal.type("kill -STOP $PATHPROOF_PID; exit\n")
        assert terminal.end() == 1, terminal.text
    assert Run("pathproof-out").only["findings"] == []


def test_pause_always_holds_each_scenario_in_turn_until_the_user_ends_the_run():
    with Terminal("run", HAIRPIN, "--repeat", 3, "--pause=always") as terminal:
        terminal.expect(r"at its end(?s:.*)'exit' goes on")
        terminal.type("exit\n")
        terminal.expect(r"PASS(?s:.*)run 2\), at its end(?s:.*)'exit' goes on")
        terminal.type("exit 99\n")
        assert terminal.end() == 2
    assert Run("pathproof-out").json["partial"] and len(Run("pathproof-out").results) == 2


def test_pause_does_not_hang_without_a_terminal():
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as silent:
        result = run(failing(), "--pause", stdin=silent.stdout, timeout=60)
    assert result.status == 1
    assert "no terminal" in result.text and "session  verifier" in result.text
    assert "PAUSED" not in run(HAIRPIN, "--pause").text
    refusal = command(PROGRAM, "run", HAIRPIN, "--wrap", "gdb", stdin=subprocess.DEVNULL)
    assert refusal.returncode == 2 and "needs a terminal" in refusal.stderr


@pytest.mark.parametrize("target", ["builtin", "bird2"])
def test_a_target_stopped_in_gdb_is_not_timed_out(target):
    gdb = "gdb -q -nx -ex 'set breakpoint pending on' -ex 'set confirm off'"
    with Terminal("run", HAIRPIN, "--target", target, "--timeout", 5, "--wrap", gdb) as terminal:
        terminal.expect(r"\(gdb\) $")
        terminal.type("tbreak -qualified accept\ntbreak -qualified accept4\nrun\n")
        terminal.expect(r"Temporary breakpoint \d[.\d]*, (?s:.*)\(gdb\) $")
        terminal.type("shell sleep 7\ndelete\ncontinue\n")
        assert terminal.end() == 0, terminal.text


def test_quitting_the_debugger_is_no_crash():
    with Terminal("run", HAIRPIN, "--wrap", "gdb -q -nx") as terminal:
        terminal.expect(r"\(gdb\) $")
        terminal.type("quit\n")
        assert terminal.end() == 2
    assert "the debugger ended" in terminal.text


def test_gdbserver_is_reached_by_the_command_that_is_printed():
    with Terminal("run", HAIRPIN, "--target", "bird2", "--verbose",
                  "--wrap", "gdbserver 127.0.0.1:2345") as terminal:
        enter = terminal.expect(r"enter the lab with: (.*)\n")[1].split()
        terminal.expect("Listening on port")
        command(*enter, "gdb", "-nx", "-batch", "-ex", "set sysroot /",
                "-ex", "target remote 127.0.0.1:2345", "-ex", "continue", timeout=120)
        assert terminal.end() == 0, terminal.text


@pytest.mark.parametrize("target", ["builtin", "bird2"])
def test_a_clean_run_under_valgrind_passes_and_keeps_the_log(target):
    result = run(HAIRPIN, "--target", target, "--wrap", "valgrind --undef-value-errors=no")
    assert result.status == 0, result.text
    logs = "".join(file.read_text() for file in result.evidence().rglob("*.log"))
    assert "ERROR SUMMARY: 0 errors" in logs and not re.search(r"Command: \S*(sh|launch)\b", logs)
    assert "--wrap 'valgrind" in result.only["repeat"]


def test_verbose_shows_steps_messages_and_the_log_in_order():
    text = run(HAIRPIN, "--target", "bird2", "--verbose").text
    lines = ["log +verifier: .*Started", "wire .*OPEN", "step +announce 203.0.113.0/24",
             "wire +leaker -> verifier +203.0.113.0/24", r"check +line \d+.*: pass", "PASS"]
    assert re.search("(?s:.*)".join(lines), text), text


def wrapped(script, *flags):
    """BIRD, with a script that runs in its folder before it."""
    wrapper = write("wrapper", f'#!/bin/sh\n{script}\nexec "$@"')
    wrapper.chmod(0o755)
    return run(HAIRPIN, "--target", "bird2", "--wrap", "./wrapper", "--lag-ms", 400, *flags)


# It stands beside the daemon until SIGTERM, and then leaks and overflows.
FAULTY = """#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
static void wake(int number) { (void)number; }
int main(int count, char** words) {
  signal(SIGTERM, wake);
  close(open(words[1], 1));
  pause();
  for (int i = 0; i < 10; ++i) *(volatile char*)malloc(40) = 0;
  volatile int large = 2147483647;
  return large + count == 0;
}"""


@pytest.mark.parametrize("flags, start, found", [
    (["-fsanitize=address"], "", "LeakSanitizer"),
    (["-fsanitize=address"], "ASAN_OPTIONS=log_path=asan", "LeakSanitizer"),
    (["-fsanitize=undefined"], "", "UndefinedBehaviorSanitizer"),
    ([], "valgrind -q --leak-check=full --log-file=memcheck.txt", "valgrind")])
def test_a_report_at_the_end_is_a_failure_that_breaks_no_rule(flags, start, found):
    succeed("gcc", *flags, "-include", "fcntl.h", "-o", "faulty", write("faulty.c", FAULTY))
    script = f"mkfifo ready; {start} {pathlib.Path('faulty').resolve()} ready & cat ready"
    result = wrapped(script)
    [finding] = result.only["findings"]
    assert (result.status, finding["kind"]) == (1, "sanitizer") and found in finding["subject"]
    assert {check["outcome"] for check in result.only["checks"]} == {"pass"}
    assert "failed" not in [rule["standing"] for rule in result.json["requirements"]]
    assert wrapped(":").status == 0, "the earlier run's report was taken for this one's"


@pytest.mark.parametrize("lab", LABS)
def test_what_a_daemon_leaves_is_evidence_within_limits(lab):
    result = wrapped("""mkdir cov; ln -s /etc/passwd link; truncate -s 1G huge
        (trap 'echo counted >cov/at-exit.gcda; exit' TERM; sleep 1000 & wait) &
        (trap '' TERM; exec sleep 1000) &""", "--lab", lab, "--timeout", 3)
    assert result.status == 0, result.text
    folder = result.evidence() / "router-verifier"
    assert (folder / "cov/at-exit.gcda").read_text() == "counted\n"
    assert (folder / "huge").stat().st_size == 1 << 20 and not (folder / "link").exists()
    assert "only its end is kept" in (folder / "output.log").read_text()
    assert "at-exit.gcda" in (result.out / "index.html").read_text()


@pytest.mark.parametrize("machine", [[], NO_NAMESPACES], ids=["namespaces", "none"])
def test_no_copy_of_a_private_key_becomes_evidence(machine):
    manifest = write("m.xml", """<target format="1" name="m" labs="loopback">
      <features>bgpsec originate</features><rtr version="2"/>
      <key name="k.pem" format="pem"/><key name="k.der" format="der"/>
      <start><arg>sh</arg><arg>-c</arg>
      <arg>cp k.pem one; (echo x; cat k.der) >two; pwd >three</arg></start></target>""")
    command(*machine, PROGRAM, "run", "rfc8205/4/originate/ipv4", "--target", manifest)
    [folder] = Run("pathproof-out").evidence().glob("router-*")
    assert sorted(file.name for file in folder.iterdir()) == ["output.log", "three"]
    assert not pathlib.Path((folder / "three").read_text().strip()).exists()

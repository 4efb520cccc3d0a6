"""A standalone Spark cluster on the loopback address: a master, two workers and a Thrift server."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections import Counter
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

HOST = "127.0.0.1"
WORKERS = ("worker-1", "worker-2")
START_SECONDS = 600
NO_JAVA = "Spark needs Java 17 or later, and none was found."
JAVA = "-Djava.net.preferIPv4Stack=true -XX:-UsePerfData -XX:+UseParallelGC"
# With few rows, optimising the code that Spark generates takes longer than running it.
QUICK_JAVA = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m"
# It waits for its input to end, which happens however its parent does, and then kills its group.
GUARD = ["sh", "-c", "read line; kill -KILL 0"]


def has_java():
    home = os.environ.get("JAVA_HOME")
    return bool(shutil.which(f"{home}/bin/java" if home else "java"))


def _spark_home(python):
    script = "import importlib.util as u; print(u.find_spec('pyspark').origin)"
    return Path(subprocess.check_output([python, "-c", script], text=True).strip()).parent


class Cluster:
    def __init__(self, home, folder, group, java_options):
        self.home = home
        self.folder, self.group, self.java_options = folder, group, java_options
        self.warehouse = folder / "spark-warehouse"
        self.daemons = {}
        with socket.create_server((HOST, 0)) as one, socket.create_server((HOST, 0)) as other:
            self.master_port, self.port = one.getsockname()[1], other.getsockname()[1]

    @property
    def environment(self):
        """What points the profile's cluster target here."""
        return {"RHS_SPARK_HOST": HOST, "RHS_SPARK_PORT": str(self.port)}

    def processes(self):
        """The daemons, and the executors that the workers have started."""
        found = []
        for process in psutil.process_iter():
            with suppress(OSError, psutil.Error):
                is_ours = os.getpgid(process.pid) == self.group != process.pid
                if is_ours and process.status() != psutil.STATUS_ZOMBIE:
                    found.append(process)
        return found

    def listening(self):
        """The addresses on which each process can be reached."""
        return {
            process.pid: [
                found.laddr
                for found in process.net_connections("inet")
                if found.status == psutil.CONN_LISTEN or found.type == socket.SOCK_DGRAM
            ]
            for process in self.processes()
        }

    def finished_tasks(self):
        """How many tasks each worker has finished, by its executors' logs."""
        tasks = Counter()
        for worker in WORKERS:
            for log in (self.folder / worker).glob("*/*/stderr"):
                tasks[worker] += log.read_bytes().count(b"Finished task")
        return tasks

    def start(self):
        self._configure()
        master = f"spark://{HOST}:{self.master_port}"
        local = ["--host", HOST, "--webui-port", 0]
        self._launch("master", "master.Master", *local, "--port", self.master_port)
        self._await(lambda: self._listens("master", self.master_port))
        for name in WORKERS:
            size = ["--cores", 1, "--memory", "3g", "--work-dir", self.folder / name]
            self._launch(name, "worker.Worker", *local, *size, master)
        hive = {
            "hive.server2.thrift.bind.host": HOST,
            "hive.server2.thrift.port": self.port,
            "hive.server2.enable.doAs": "false",
            "hive.exec.scratchdir": self.folder / "tmp/hive",
        }
        self._launch(
            "thrift",
            *["SparkSubmit", "--master", master],
            *[
                "--class",
                "org.apache.spark.sql.hive.thriftserver.HiveThriftServer2",
                "spark-internal",
            ],
            *(word for key, value in hive.items() for word in ("--hiveconf", f"{key}={value}")),
        )
        self._await(lambda: self._listens("thrift", self.port))

    def _configure(self):
        for name in ("conf", "tmp"):
            (self.folder / name).mkdir(parents=True, exist_ok=True)
        settings = {
            "spark.driver.host": HOST,
            "spark.driver.bindAddress": HOST,
            "spark.ui.enabled": "false",
            "spark.master.rest.enabled": "false",
            "spark.driver.memory": "4g",
            "spark.executor.memory": "3g",
            "spark.cores.max": len(WORKERS),
            "spark.scheduler.minRegisteredResourcesRatio": 1,
            "spark.sql.warehouse.dir": self.warehouse,
            "spark.sql.shuffle.partitions": len(WORKERS),
            "spark.locality.wait": 0,
            "spark.driver.extraJavaOptions": "-Xss16m",  # As docs/how-to/spark.md asks.
        }
        logging = {
            "rootLogger.level": "warn",
            "rootLogger.appenderRef.console.ref": "console",
            "appender.console.type": "Console",
            "appender.console.name": "console",
            "appender.console.target": "SYSTEM_ERR",
            "logger.tasks.name": "org.apache.spark.executor.Executor",
            "logger.tasks.level": "info",
        }
        for name, values in {"spark-defaults.conf": settings, "log4j2.properties": logging}.items():
            lines = (f"{key}={value}\n" for key, value in values.items())
            (self.folder / "conf" / name).write_text("".join(lines), encoding="utf-8")

    def _launch(self, name, main_class, *arguments):
        # The user's own settings for Spark and Hadoop may point to a real cluster.
        kept = {
            key: value
            for key, value in os.environ.items()
            if not key.startswith(("SPARK_", "HADOOP_", "HIVE_", "YARN_"))
        }
        own = {
            "SPARK_HOME": str(self.home),
            "SPARK_CONF_DIR": str(self.folder / "conf"),
            "SPARK_LOCAL_IP": HOST,
            "SPARK_LOCAL_DIRS": str(self.folder / "tmp"),
            "JAVA_TOOL_OPTIONS": f'{JAVA} {self.java_options} "-Djava.io.tmpdir={self.folder / "tmp"}"',
            "LC_ALL": "C.UTF-8",  # Java names files in the locale's encoding.
        }
        command = [
            self.home / "bin/spark-class",
            f"org.apache.spark.deploy.{main_class}",
            *arguments,
        ]
        with (self.folder / f"{name}.log").open("wb") as log:
            self.daemons[name] = psutil.Popen(
                list(map(str, command)),
                cwd=self.folder,
                env=kept | own,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                process_group=self.group,
            )

    def _listens(self, name, port):
        """Asked of the process, since another may have taken the port meanwhile."""
        with suppress(psutil.Error):
            found = self.daemons[name].net_connections("tcp")
            return any(c.status == psutil.CONN_LISTEN and c.laddr.port == port for c in found)
        return False

    def _await(self, is_ready):
        deadline = time.monotonic() + START_SECONDS
        while not is_ready():
            for name, daemon in self.daemons.items():
                if daemon.poll() is not None:
                    log = (self.folder / f"{name}.log").read_text("utf-8", "replace")
                    raise RuntimeError(f"Spark's {name} stopped:\n{log[-3000:]}")
            if time.monotonic() > deadline:
                raise TimeoutError(f"Spark did not start. Its logs are in {self.folder}.")
            time.sleep(0.5)


@contextmanager
def running(folder, java_options="", python=sys.executable):
    """A cluster that keeps all its files in the folder, and does not outlive this process.

    Spark is that of the given Python's pyspark package.
    """
    if not has_java():
        raise RuntimeError(NO_JAVA)
    home = _spark_home(python)
    guard = subprocess.Popen(GUARD, stdin=subprocess.PIPE, process_group=0)
    cluster = Cluster(home, Path(folder), guard.pid, java_options)
    try:
        cluster.start()
        yield cluster
    finally:
        guard.communicate()
        for daemon in cluster.daemons.values():
            daemon.wait()
        while cluster.processes():
            time.sleep(0.1)

"""No container runs here. The files are linted, and what they ask of the product is tried on it."""

import json
import re
import shutil
import ssl
import subprocess
import sys
import sysconfig
import tomllib
from contextlib import closing
from pathlib import Path

import httpx
import pytest
from ruamel.yaml import YAML
from support import ROOT, Server, evaluate_request, steps_of
from tools import tool
from typer.testing import CliRunner

from plainbearing import Selector
from plainbearing.api.remote import _SERVICE_CONFIG, Credentials, Remote
from plainbearing.cli import app
from plainbearing.server.settings import GRACE_S

DEPLOY = ROOT / "deploy"
DOCKERFILE = (DEPLOY / "Dockerfile").read_text()
IMAGE_COMMAND = json.loads(re.search(r"^CMD (.*)", DOCKERFILE, re.M)[1])
IMAGE_ENVIRONMENT = dict(re.findall(r"^ENV (PLAINBEARING_\w+)=(.*)", DOCKERFILE, re.M))
COMPOSE = YAML(typ="safe").load(DEPLOY / "compose.yaml")["services"]
MANIFEST_FILES = sorted(DEPLOY.glob("kubernetes/*.yaml"))
MANIFESTS = {each["kind"]: each for each in map(YAML(typ="safe").load, MANIFEST_FILES)}
POD = MANIFESTS["Deployment"]["spec"]["template"]
[CONTAINER] = POD["spec"]["containers"]
STOP_S = GRACE_S + 3  # what the supervisor allows its workers after the drain
TOKEN = "a-token-for-this-test"


def check(*command):
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def installed(name):
    return Path(sysconfig.get_path("scripts"), name)


def settings_of(environment, monkeypatch):
    """What the image's command makes of an environment, short of listening beyond loopback."""
    served = []
    monkeypatch.setattr("plainbearing.server.supervisor.serve", served.append)
    CliRunner().invoke(app, IMAGE_COMMAND, env=environment, catch_exceptions=False)
    known = re.findall(r"PLAINBEARING_\w+", CliRunner().invoke(app, ["serve", "--help"]).output)
    assert set(environment) <= set(known)
    return served[0]


def on_loopback(environment):
    return Server("--host", "127.0.0.1", **environment)


def rooted(root, environment):
    return {
        name: f"{root}{value}" if value.startswith("/") else value
        for name, value in (IMAGE_ENVIRONMENT | environment).items()
    }


def project(folder, files):
    """Lays files out as the kubelet does: behind links, into a hidden folder."""
    for path, text in files.items():
        (folder / "..1" / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / "..1" / path).write_text(text)
    (folder / "..data").symlink_to("..1")
    for entry in (folder / "..1").iterdir():
        (folder / entry.name).symlink_to(f"..data/{entry.name}")


@pytest.fixture
def compose_environment(tmp_path):
    for volume in COMPOSE["replica-a"]["volumes"]:
        source, target, _ = volume.split(":")
        shutil.copytree(DEPLOY / source, f"{tmp_path}{target}")
    return rooted(tmp_path, COMPOSE["replica-a"]["environment"])


@pytest.fixture
def pod_environment(tmp_path):
    cert, key = tmp_path / "tls.crt", tmp_path / "tls.key"
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    check(tool("openssl"), *request.split(), "-out", cert, "-keyout", key)
    secrets = {  # as docs/deploy.md creates them
        "plainbearing-tls": {path.name: path.read_text() for path in (cert, key)},
        "plainbearing-tokens": {"tokens": TOKEN},
    }
    config_maps = {MANIFESTS["ConfigMap"]["metadata"]["name"]: MANIFESTS["ConfigMap"]["data"]}
    volumes = {volume["name"]: volume for volume in POD["spec"]["volumes"]}
    for mount in CONTAINER["volumeMounts"]:
        folder, volume = Path(f"{tmp_path}{mount['mountPath']}"), volumes[mount["name"]]
        if secret := volume.get("secret"):
            project(folder, secrets[secret["secretName"]])
        elif source := volume.get("configMap"):
            data = config_maps[source["name"]]
            project(folder, {item["path"]: data[item["key"]] for item in source["items"]})
    return rooted(tmp_path, {each["name"]: each["value"] for each in CONTAINER["env"]})


def assert_has_the_example_pack(response):
    assert response.rulebook_digest == Selector(DEPLOY / "pack").digest
    assert response.result.part.price == 3.10
    assert steps_of(response.result, "site.lead")


def test_hadolint_has_no_complaint():
    assert check(installed("hadolint"), DEPLOY / "Dockerfile") == ""


def test_the_image_is_given_all_that_the_wheel_is_built_from():
    pyproject = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = pyproject["tool"]["hatch"]["build"]["targets"]["wheel"]
    paths = ["pyproject.toml", pyproject["project"]["readme"], *wheel["packages"]]
    needed = {Path(path).parts[0] for path in [*paths, *wheel["force-include"]]}
    copied = " ".join(re.findall(r"^COPY (?!--from)(.*) \S+$", DOCKERFILE, re.M)).split()
    admitted = re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.M)
    assert set(copied) == set(admitted) == needed


def test_the_manifests_fit_the_kubernetes_schemas():
    report = check(installed("kubernetes-validate"), "--strict", *MANIFEST_FILES)
    assert report.count(" passed ") == len(MANIFEST_FILES)


def test_the_manifests_agree_with_each_other():
    service, deployment = MANIFESTS["Service"]["spec"], MANIFESTS["Deployment"]
    budget, autoscaler = MANIFESTS["PodDisruptionBudget"], MANIFESTS["HorizontalPodAutoscaler"]
    assert service["selector"] == POD["metadata"]["labels"]
    assert budget["spec"]["selector"] == {"matchLabels": POD["metadata"]["labels"]}
    assert autoscaler["spec"]["scaleTargetRef"]["name"] == deployment["metadata"]["name"]
    assert [port["targetPort"] for port in service["ports"]] == [
        port["name"] for port in CONTAINER["ports"]
    ]
    assert POD["spec"]["enableServiceLinks"] is False


def test_the_pod_needs_no_allow_insecure_and_has_time_to_stop(pod_environment, monkeypatch):
    settings = settings_of(pod_environment, monkeypatch)
    assert (settings.host, settings.allow_insecure) == ("0.0.0.0", False)
    ports = {port["name"]: port["containerPort"] for port in CONTAINER["ports"]}
    assert ports == {"grpc": settings.port, "https": settings.http_port}
    assert POD["spec"]["terminationGracePeriodSeconds"] > settings.drain_seconds + STOP_S


def test_the_pod_passes_its_probes_and_serves_its_config_map(pod_environment):
    ca = Path(pod_environment["PLAINBEARING_TLS_CERT"])
    with on_loopback(pod_environment) as server:
        for name in ("startupProbe", "readinessProbe", "livenessProbe"):
            probe = CONTAINER[name]["httpGet"]
            url = f"{probe['scheme']}://{server.http_address}{probe['path']}"
            assert probe["port"] == "https"
            assert httpx.get(url, verify=ssl.create_default_context(cafile=ca)).status_code == 200
        with closing(Remote(server.address, Credentials(TOKEN, ca=ca))) as remote:
            assert_has_the_example_pack(remote.call("Evaluate", evaluate_request()))


def test_compose_points_haproxy_at_the_replicas(compose_environment, monkeypatch):
    settings = settings_of(compose_environment, monkeypatch)
    assert COMPOSE["replica-a"] == COMPOSE["replica-b"]
    assert int(COMPOSE["replica-a"]["stop_grace_period"][:-1]) > settings.drain_seconds + STOP_S
    addresses = COMPOSE["haproxy"]["environment"]
    assert set(addresses) == set(re.findall(r"\$(\w+)", (DEPLOY / "haproxy.cfg").read_text()))
    for name in "AB":
        assert addresses[f"{name}_GRPC"] == f"replica-{name.lower()}:{settings.port}"
        assert addresses[f"{name}_HTTP"] == f"replica-{name.lower()}:{settings.http_port}"


def test_compose_publishes_on_loopback_only():
    published = [port for service in COMPOSE.values() for port in service.get("ports", [])]
    assert {port.split(":")[0] for port in published} == {"127.0.0.1"}


def test_a_compose_replica_passes_its_healthcheck_and_serves_its_pack(compose_environment):
    *_, script = COMPOSE["replica-a"]["healthcheck"]["test"]
    address = f"127.0.0.1:{compose_environment['PLAINBEARING_HTTP_PORT']}"
    assert address in script
    with on_loopback(compose_environment) as server:
        check(sys.executable, "-c", script.replace(address, server.http_address))
        assert_has_the_example_pack(server.stub.Evaluate(evaluate_request()))


def test_the_manual_and_the_node_example_have_the_clients_own_retry_policy():
    [documented] = re.findall(r"```json\n(.*?)```", (ROOT / "docs/deploy.md").read_text(), re.S)
    in_example = (ROOT / "examples/node/service-config.json").read_text()
    assert json.loads(documented) == json.loads(in_example) == _SERVICE_CONFIG

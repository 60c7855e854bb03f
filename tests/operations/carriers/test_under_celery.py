"""Mail is fetched and webhooks are called from threads, which have to outlive the task that starts them."""

import requests
from standardwebhooks import Webhook as Verifier

from tests.support.carriers import Imap, Receiver, Relay, letter, self_signed
from tests.support.wagons import numbers

WORKERS_OWN = ("IMAP_URL", "SSL_CERT_FILE")


def test_a_worker_files_a_mailed_list_and_posts_the_delivery_made_of_it(new_site, redis, tmp_path, request):
    certificate, imap, listed = self_signed(tmp_path), Imap(tmp_path), numbers(2)
    request.addfinalizer(imap.kill)
    imap.put(letter(files={"list.csv": "\n".join(listed).encode()}))
    with Relay(imap, certificate) as relay, Receiver(certificate) as receiver:
        site = new_site(REDIS_URL=redis.url, IMAP_URL=relay.url, SSL_CERT_FILE=str(certificate))
        token, secret = site.prepare(
            "from tests.support.carriers import add_webhook\n"
            f"print(issue_token(station, 'dispatcher', 'desk'), add_webhook(station, '*', {receiver.url!r}).secret)"
        ).split()
        site.beat()
        worker = site.worker()
        # The web server gets no mailbox and trusts no certificate, so only the worker can do this work.
        site.environment = {name: value for name, value in site.environment.items() if name not in WORKERS_OWN}
        api, headers = f"{site.serve().url}/api/v1/stations/live/", {"Authorization": f"Bearer {token}"}
        worker.wait_until(lambda: requests.get(f"{api}inbox/", headers=headers).json()["results"], "the message")
        accept = {"message": 1, "attachment": 1}
        assert requests.post(f"{api}commands/accept_mailed_list/", json=accept, headers=headers).status_code == 200
        ((_path, signature, body),) = worker.wait_until(lambda: receiver.calls, "the webhook")
    event = Verifier(secret).verify(body, signature)
    assert (event["type"], [one["number"] for one in event["data"]["wagons"]]) == ("delivery.announced", listed)

#include "tests/support/http_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class HttpTest : public QObject {
    Q_OBJECT

    struct Operation {
        QByteArray line; ///< With a value for each parameter of its path.
        QJsonObject described;
    };

    static std::vector<Operation> operationsIn(const QJsonDocument& document)
    {
        std::vector<Operation> operations;
        for (const QString& path : document["paths"].toObject().keys()) {
            const QJsonObject methods = document["paths"][path].toObject();
            const QString filled =
                path.mid(1).replace("{eid}", "00AB000000000001").replace(QRegularExpression("{\\w+}"), "1");
            for (const QString& method : methods.keys())
                operations.push_back({(method.toUpper() + ' ' + filled).toUtf8(), methods[method].toObject()});
        }
        return operations;
    }

    static QStringList eidsOfPages(const HttpFixture& cli, const QByteArray& query)
    {
        QStringList eids;
        QJsonValue next = "";
        while (next.isString()) {
            const QJsonDocument page = cli.ask("GET devices?" + query + "&after=" + next.toString().toUtf8()).json();
            for (const auto& device : page["devices"].toArray())
                eids << device.toObject()["eid"].toString();
            next = page["next"];
        }
        return eids;
    }

private Q_SLOTS:
    void isOffByDefault()
    {
        CliFixture cli;
        cli.serve();
        QVERIFY(cli.run({"status", "--json"}).json()["http"].isNull());
    }

    void refusesEveryRouteWithoutATokenAndEveryChangeForAViewer()
    {
        const HttpFixture cli;
        const QString viewer = cli.tokenFor("viewer");
        const QString lowAdmin = cli.tokenFor("operator");
        const QStringList onlyRead{"POST device-exports", "POST rollout-previews", "POST relay-counts",
                                   "POST rule-change-previews", "POST address-names"};
        const std::vector<Operation> operations = operationsIn(cli.ask("GET openapi.json").json());
        QVERIFY(operations.size() > 120);
        for (const auto& [line, described] : operations) {
            QVERIFY2(cli.askAs({}, line).status == 401, line);
            QVERIFY2(cli.askAs("meshdeck_guess", line).code() == "unauthorized", line);
            const bool changes = !line.startsWith("GET") && !onlyRead.contains(line);
            const int asViewer = cli.askAs(viewer, line, changes ? "not even JSON" : "").status;
            QVERIFY2((asViewer == 403) == (changes || described["x-role"] != "viewer"), line);
            if (described["x-role"] == "admin")
                QVERIFY2(cli.askAs(lowAdmin, line).code() == "denied", line);
        }
        VERIFY_CONTAINS(cli.run({"audit", "--limit", "1000"}).out, "Refused: RemoveDevices.");
    }

    void describesEveryRequestAndField()
    {
        const HttpFixture cli;
        const QJsonDocument document = cli.ask("GET openapi.json").json();
        QSet<QString> routed;
        for (const auto& [line, described] : operationsIn(document)) {
            routed << described["x-request"].toString();
            QVERIFY2(!described["summary"].toString().isEmpty(), line);
            for (const auto& parameter : described["parameters"].toArray())
                QVERIFY2(!parameter.toObject()["description"].toString().isEmpty(), line);
        }
        QStringList lacking;
        for (const auto& request : cli.ask("GET requests").json()["requests"].toArray()) {
            if (const QString method = request.toObject()["method"].toString(); !routed.contains(method))
                lacking << "a route for " + method;
        }
        const QJsonObject schemas = document["components"]["schemas"].toObject();
        QVERIFY(schemas.size() > 250);
        for (const QString& name : schemas.keys()) {
            const QJsonObject properties = schemas[name]["properties"].toObject();
            for (const QString& field : properties.keys()) {
                if (properties[field]["description"].toString().isEmpty())
                    lacking << "a comment on " + name + '.' + field;
            }
        }
        QCOMPARE(lacking.join(", "), QString());
    }

    /// An outside validator checks each schema of the document, and the service's replies against those.
    void repliesAsItsDocumentSays()
    {
        const HttpFixture cli({"--report-interval", "2s"});
        cli.require({"devices", "add", "00AB000000000001"});
        const auto devices = simulate(cli, cli.csmp, {.devices = 3});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 3, 30'000);
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "state:up"});
        const HttpReply document = cli.ask("GET openapi.json");
        const QByteArray heard = cli.devices("state:up").at(0)["eid"].toString().toUtf8();
        QJsonArray replies;
        for (auto [line, described] : operationsIn(document.json())) {
            if (!line.startsWith("GET"))
                continue;
            const HttpReply reply = cli.ask(line.replace("00AB000000000001", heard));
            QVERIFY2(reply.status == 200 || reply.status == 404 || reply.status == 400 || reply.status == 409,
                     line + reply.body);
            if (reply.status == 200)
                replies << QJsonArray{described["responses"], reply.json().object()};
        }
        QVERIFY(replies.size() > 45);
        writeFile(cli.file("openapi.json"), document.body);
        writeFile(cli.file("replies.json"), QJsonDocument(replies).toJson());
        const QString script = "import json, sys, jsonschema\n"
                               "document, replies = (json.load(open(name)) for name in sys.argv[1:])\n"
                               "for schema in document[\"components\"][\"schemas\"].values():\n"
                               "    jsonschema.Draft202012Validator.check_schema(schema)\n"
                               "    schema[\"required\"] = list(schema[\"properties\"])\n"
                               "for responses, reply in replies:\n"
                               "    schema = responses[\"200\"][\"content\"][\"application/json\"][\"schema\"]\n"
                               "    jsonschema.Draft202012Validator({**schema, \"components\": "
                               "document[\"components\"]}).validate(reply)\n";
        const Outcome checked =
            Process("/usr/bin/python3", {"-c", script, cli.file("openapi.json"), cli.file("replies.json")}).finish();
        QVERIFY2(checked.status == 0, qPrintable(checked.error.left(2000)));

        QCOMPARE(cli.ask("GET devices?filter=state:unheard").json()["devices"].toArray(), cli.devices("state:unheard"));
        const QJsonArray tlvs = cli.ask("GET devices/" + heard).json()["tlvs"].toArray();
        QVERIFY(tlvs.contains(cli.run({"devices", "show", heard, "--json"}).json()["tlvs"][0]));
    }

    void pagesThroughDevicesInAnyOrder()
    {
        const HttpFixture cli;
        cli.require({"devices", "import", inventoryFile(cli, 2500)});
        QStringList all;
        for (const auto& device : cli.devices())
            all << device.toObject()["eid"].toString();
        QCOMPARE(cli.ask("GET devices").json()["devices"].toArray().size(), 1000);
        QCOMPARE(eidsOfPages(cli, "limit=500"), all);
        std::ranges::reverse(all);
        QCOMPARE(eidsOfPages(cli, "descending=true"), all);
        QCOMPARE(cli.ask("GET devices?after=nonsense").status, 400);
        QCOMPARE(cli.ask("GET devices?limit=50001").code(), "limit");

        const QJsonDocument newest = cli.ask("GET audit?limit=1").json();
        const QJsonDocument older = cli.ask("GET audit?limit=1&after=" + newest["next"].toString().toUtf8()).json();
        QCOMPARE(older["events"][0]["id"].toInt(), newest["events"][0]["id"].toInt() - 1);
    }

    void changesDevicesUnderTheTokensName()
    {
        const HttpFixture cli;
        QCOMPARE(
            cli.ask(
                   "POST devices",
                   R"({"devices": [{"eid": "FFFFFFFFFFFFFFFE", "name": "a \u0022b\u0022"}, {"eid": "00AB000000000002"}]})")
                .status,
            201);
        QCOMPARE(cli.ask("GET devices/ff:ff:ff:ff:ff:ff:ff:fe").json()["device"]["name"], R"(a "b")");
        QCOMPARE(cli.ask("GET devices?eids_only=true").json()["eids"][1], "FFFFFFFFFFFFFFFE");
        QCOMPARE(cli.ask("POST devices", R"({"devices": [{"eid": "FFFFFFFFFFFFFFFE"}]})").code(), "conflict");
        VERIFY_CONTAINS(cli.ask("POST device-removals", R"({"eids": [12]})").message(), "Expected: EID");
        QCOMPARE(cli.ask("DELETE devices/00AB000000000002?eids=FFFFFFFFFFFFFFFE").status, 400);
        QCOMPARE(cli.ask("DELETE devices/FFFFFFFFFFFFFFFE").json()["removed"], 1);
        QCOMPARE(cli.ask("DELETE devices/FFFFFFFFFFFFFFFE").status, 404);
        QCOMPARE(cli.ask("GET devices/FFFFFFFFFFFFFFFE").code(), "not_found");
        QCOMPARE(cli.ask("GET audit?text=FFFFFFFFFFFFFFFE").json()["events"][0]["user"], "the admin");

        QCOMPARE(cli.ask("PUT views/50%25%2F%C3%A4", R"({"filter": "state:down"})").status, 200);
        QCOMPARE(cli.ask("GET views").json()["views"][0]["name"], "50%/ä");
        const QByteArray image = QByteArray::fromStdString(std::string(asText(makeImage(3'000'000))));
        QCOMPARE(cli.ask("POST images?file_name=a.bin", image).json()["image"]["size"].toInteger(), image.size());
    }

    void wantsToBeToldBeforeItTouchesEveryDevice()
    {
        const HttpFixture cli;
        cli.require({"devices", "import", inventoryFile(cli, 3)});
        for (const auto& [line, body] : {std::pair("PATCH devices", R"({"devices": {"filter": " "}, "retired": true})"),
                                         {"POST jobs", R"({"devices": {}, "command": {"kind": "reboot"}})"},
                                         {"POST flows", R"({"devices": {"eids": []}})"},
                                         {"POST rule-set-assignments", R"({"devices": {}})"},
                                         {"POST rollouts", R"({"plan": {"image": "ab"}})"},
                                         {"POST silences", R"({"reason": "work"})"},
                                         {"POST observations/1/roll-call?all=false", "{}"}})
            VERIFY_CONTAINS(cli.ask(line, body).message(), "all=true");
        QCOMPARE(cli.ask("PATCH devices", R"({"retired": true})").status, 400);
        QCOMPARE(cli.devices("state:retired").size(), 0);
        QCOMPARE(cli.ask("PATCH devices?all=true", R"({"add_labels": ["x"]})").json()["changed"], 3);
    }

    void carriesOutAChangeOnceForItsKey()
    {
        HttpFixture cli;
        const QByteArray silence = R"({"filter": "pan:1", "until_ms": 4000000000000, "reason": "work"})";
        const QByteArray key = "Idempotency-Key: ticket 17\r\n";
        QCOMPARE(cli.ask("POST silences", R"({"filter": "pan:"})", key).status, 400);
        const HttpReply first = cli.ask("POST silences", silence, key);
        QCOMPARE(first.status, 201);
        cli.restart();
        QCOMPARE(cli.ask("POST silences", silence, key).body, first.body);
        QCOMPARE(cli.ask("DELETE silences/1", {}, key).code(), "conflict");
        QCOMPARE(cli.ask("GET silences").json()["silences"].toArray().size(), 1);

        std::deque<HttpConnection> together;
        for (int copy = 0; copy < 8; ++copy)
            together.emplace_back(cli.http).send(
                httpRequest("POST silences", cli.token, silence, "Idempotency-Key: b\r\n"));
        for (HttpConnection& connection : together)
            QVERIFY(connection.receive().status != 0);
        QCOMPARE(cli.ask("GET silences").json()["silences"].toArray().size(), 2);

        const QByteArray another = "Idempotency-Key: c\r\n";
        QVERIFY(cli.ask("POST tokens", R"({"name": "billing"})", another).json()["secret"].isString());
        VERIFY_CONTAINS(cli.ask("POST tokens", R"({"name": "billing"})", another).message(), "has not been kept");
    }

    void refusesBadRequestsClearly()
    {
        const HttpFixture cli;
        VERIFY_CONTAINS(cli.ask("POST devices", "{\"devices\": [").message(), "not JSON");
        VERIFY_CONTAINS(cli.ask("POST devices", "[]").message(), "must be a JSON object");
        VERIFY_CONTAINS(cli.ask("POST devices", QByteArray(500'000, '[')).message(), "nested more than 32");
        VERIFY_CONTAINS(cli.ask("POST devices", R"({"device": []})").message(), "no key “device”");
        VERIFY_CONTAINS(cli.ask("GET devices?fliter=x").message(), "no parameter “fliter”");
        VERIFY_CONTAINS(cli.ask("GET devices?filter=%ff").message(), "UTF-8");
        VERIFY_CONTAINS(cli.ask("GET devices?limit=1&limit=2").message(), "twice");
        QCOMPARE(cli.ask("GET devices?filter=state:purple").status, 400);
        QCOMPARE(cli.ask("GET nothing").status, 404);
        VERIFY_CONTAINS(cli.ask("PUT devices").head, "Allow: GET, POST, PATCH");
        QCOMPARE(cli.ask("POST devices", {}, "Content-Length: 8388609\r\n").status, 413);
        QCOMPARE(cli.ask("POST devices", {}, "Transfer-Encoding: chunked\r\n").status, 411);
        QCOMPARE(cli.ask("GET status", {}, "Padding: " + QByteArray(33'000, 'x') + "\r\n").status, 431);
        QCOMPARE(cli.ask("GET status").status, 200);
    }

    void endsSlowRequestsAndServesOthersMeanwhile()
    {
        const HttpFixture cli;
        HttpConnection slowBody(cli.http);
        slowBody.send(httpRequest("POST devices", cli.token, {}, "Content-Length: 1000\r\n") + '{');
        QCOMPARE(cli.ask("GET status").status, 200);
        std::deque<HttpConnection> strangers;
        for (int count = 0; count < 600; ++count)
            strangers.emplace_back(cli.http).send("GET /api/v1/status HTTP/1.1\r\nA: ");
        QCOMPARE(cli.ask("GET status").status, 200);

        HttpReply refusal;
        for (int round = 0; round < 60 && refusal.status == 0; ++round) {
            strangers.back().send("b");
            refusal = strangers.back().receive(500);
        }
        QCOMPARE(refusal.status, 408);
        QCOMPARE(slowBody.receive().status, 408);
    }

    void limitsATokensRequestsAndNotOthers()
    {
        const HttpFixture cli;
        const QString greedy = cli.tokenFor("viewer");
        std::deque<HttpConnection> streams;
        for (int count = 0; count < 64; ++count) {
            streams.emplace_back(cli.http).send(
                httpRequest("GET events?from_now=true", greedy, {}, "Accept: text/event-stream\r\n"));
            VERIFY_CONTAINS(streams.back().receiveUntil("id: "), "200 OK");
        }
        QCOMPARE(cli.askAs(greedy, "GET status").status, 429);
        QCOMPARE(cli.ask("GET status").status, 200);
        cli.require({"tokens", "revoke", "the viewer"});
        VERIFY_CONTAINS(streams.front().receiveUntil("revoked"), "event: error");
    }

    void runsTheManualsExamples()
    {
        CliFixture cli;
        const QString port = QString::number(freeTcpPort());
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        const QString setUp = "meshdeck-cli() { command meshdeck-cli --data data \"$@\"; }\n";
        const QString script =
            shellBlocksIn(DOCS "/http.md").replace("8080", port).replace("/usr/share/doc/meshdeck/examples", EXAMPLES);
        const Outcome ran = runShell(setUp + script, cli.file(""));
        QVERIFY2(ran.status == 0, qPrintable(ran.out + ran.error));
        VERIFY_CONTAINS(ran.out, "\ndevice " + device.eid.toString() + " up\n");
        VERIFY_CONTAINS(ran.out, "has registered for the first time");
        QCOMPARE(cli.devices("label:billing").size(), 1);
        QCOMPARE(cli.run({"silences", "list", "--json"}).json().array().size(), 1);
    }

    void usesTlsExceptOnLoopback()
    {
        if (Process("unshare", {"--net", "--map-root-user", "true"}).finish().status != 0)
            QSKIP("This machine gives no network namespace.");
        const CliFixture cli;
        writeFile(cli.file("inside"),
                  "ip link set lo up\n"
                  "TOKEN=$(meshdeck-cli --data data tokens create t --role viewer)\n"
                  "meshdeck-cli --data data serve --listen 127.0.0.1:0 --http 0.0.0.0:8443 > ready &\n"
                  "trap \"kill $!\" EXIT\n"
                  "until grep -q http= ready; do sleep 0.1; done\n"
                  "! curl -sS -m 20 -H \"Authorization: Bearer $TOKEN\" http://127.0.0.1:8443/api/v1/census || exit 1\n"
                  "curl -fsS --cacert data/remote-certificate.pem -H \"Authorization: Bearer $TOKEN\" "
                  "https://localhost:8443/api/v1/status\n");
        const Outcome ran = runShell("unshare --net --map-root-user bash -e inside", cli.file(""));
        QVERIFY2(ran.status == 0, qPrintable(ran.error));
        QCOMPARE(ran.json()["user"], "t");
    }

    void givesPrometheusWhatItsToolsAccept()
    {
        const HttpFixture cli({"--report-interval", "2s"});
        const auto devices = simulate(cli, cli.csmp, {.devices = 4});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 4, 30'000);
        const QString pan = QString::number(cli.devices().at(0)["pan"].toInt());
        cli.require({"pans", "set", pan, R"(name=a"b"\c)"});
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--activate", "manual"});
        HttpConnection scrape(cli.metrics);
        scrape.send("GET /metrics HTTP/1.1\r\nHost: nms\r\n\r\n");
        const QString text = scrape.receive().body;
        VERIFY_CONTAINS(
            text.mid(text.indexOf("\nmeshdeck_pan_devices{")),
            QString(R"(,pan="%1",name="a\"b\"\\c",state="up"} %2)").arg(pan).arg(cli.devices("pan:" + pan).size()));
        VERIFY_CONTAINS(text, "meshdeck_rollouts{state=\"running\"} 1\n");
        VERIFY_CONTAINS(text, "meshdeck_open_incidents{cause=\"power\"} 0\n");
        QVERIFY(text.contains(QRegularExpression("\nmeshdeck_store_commit_seconds_count [1-9]")));
        QVERIFY(!text.contains(cli.devices().at(0)["eid"].toString()));
        writeFile(cli.file("metrics"), text.toUtf8());
        const Outcome checked =
            runShell("promtool check metrics < metrics; promtool check rules " EXAMPLES "/alerts.yml", cli.file(""));
        QVERIFY2(checked.status == 0, qPrintable(checked.out + checked.error));

        const QString rules = contentOf(EXAMPLES "/alerts.yml");
        for (const auto& used : QRegularExpression(R"(meshdeck_\w+?(?=_sum|_count|\W))").globalMatch(rules)) {
            if (used.captured() != "meshdeck_database_full_in_seconds") // It takes six hours to be known.
                VERIFY_CONTAINS(text, "# TYPE " + used.captured() + ' ');
        }
    }
};

MESHDECK_TEST(HttpTest)

} // namespace meshdeck::test

#include "http_test.moc"

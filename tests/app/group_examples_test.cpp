#include "app/net/addresses.h"
#include "models/keyring/group_material.h"
#include "models/observe/notification_verifier.h"
#include "models/protocol/coap/uri.h"
#include "tests/support/hex.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QJsonDocument>
#include <QRandomGenerator>

namespace meshdeck::test {

/// The draft's examples over real sockets: on IPv4 loopback, and again on IPv6 in a network namespace.
class GroupExamplesTest : public QObject {
    Q_OBJECT

    using Option = coap::OptionNumber;

    const bool m_isV6 = qEnvironmentVariableIsSet("MESHDECK_IN_NAMESPACE");
    const QString m_host = m_isV6 ? "[2001:db8::ab]" : "127.0.0.1";
    const QString m_group = QString(m_isV6 ? "[ff35:30:2001:db8::23]:%1" : "239.79.0.1:%1")
                                .arg(QRandomGenerator::global()->bounded(20'000, 30'000));

    static QStringList words(const QString& line) { return line.split(' '); }

    void serve(CliFixture& cli, const QString& address = {}) const
    {
        cli.require(words("settings set observe_threshold=1 observe_spacing=0.05s observe_leisure=0.1s observe_group=" +
                          m_group));
        cli.serve({"--coap", address.isEmpty() ? m_host + ":0" : address, "--proxy-networks",
                   m_isV6 ? "2001:db8::/32" : "127.0.0.1"});
        // OSCORE answers 5.03 until the start has stored its sequence limits. Any change waits for that commit.
        cli.require(words("settings set observe_threshold=1"));
    }

    /// Hears the group.
    struct Ear {
        explicit Ear(const CliFixture& server, const QString& group)
            : socket(net::UdpSocket::joinGroup(net::resolve(group).value(),
                                               net::interfaceWith(net::resolve(server.coap)->address))
                         .value())
        {
        }

        coap::Message next()
        {
            std::ignore = QTest::qWaitFor(
                [this] {
                    return socket.receive(1, [this](const Datagram& datagram) { heard.push_back(datagram); }) +
                               heard.size() >
                           taken;
                },
                10'000);
            return coap::Message::decode(heard.at(taken++).bytes).value();
        }

        net::UdpSocket socket;
        std::vector<Datagram> heard;
        std::size_t taken = 0;
    };

    static coap::Message registration(std::uint8_t token, const CliFixture* viaProxyTo = nullptr)
    {
        coap::Message request{coap::Type::Confirmable, coap::Code::Get, token, {token}};
        if (viaProxyTo)
            coap::Uri::parse("coap://" + viaProxyTo->coap + "/r")->addForProxy(request);
        else
            request.add(Option::UriPath, "r");
        return request.set(Option::Observe, 0);
    }

    /// The next that is not empty, acknowledged if it asks for that.
    static coap::Message responseAt(Peer& client)
    {
        coap::Message response;
        while (response.code == coap::Code::Empty)
            response = client.next().value();
        if (response.type == coap::Type::Confirmable)
            client.send(coap::Message{coap::Type::Acknowledgement, coap::Code::Empty, response.id}.encode());
        return response;
    }

    static QJsonValue first(const CliFixture& cli) { return cli.run(words("observe list --json")).json()[0]; }

    /// The group and the pairwise contexts of §7. Gives the group as a client has it.
    observe::NotificationVerifier::Keys protect(CliFixture& cli) const
    {
        api::Credential group =
            keyring::newGroup("myGroup", -8, [] { return QRandomGenerator::global()->generate64(); }).value();
        group.set_id_context("\x57\xab\x2e");
        group.set_join_uri("coap://myGM/ace-group/myGroup");
        group.mutable_members(0)->set_id("\x05");
        const std::string file = keyring::groupFileOf(group);
        QJsonObject own = QJsonDocument::fromJson(QByteArray::fromStdString(file)).object();
        own["sender_id"] = "05";
        own["sequence"] = 501;
        own["private_key"] = toHex(asBytes(group.signing_key()));
        writeFile(cli.file("own.json"), QJsonDocument(own).toJson());
        cli.require({"credentials", "import", cli.file("own.json")});
        for (const int client : {1, 2})
            cli.require(words(QString("credentials add c%1 --accept --secret 0%1 --sender-id 0%2 --recipient-id 0%1")
                                  .arg(client)
                                  .arg(client + 2)));
        cli.require(words("observe publish /r 1234 --oscore-group myGroup"));
        serve(cli);
        return std::make_shared<oscore::GroupContext>(
            oscore::GroupContext::derive(*keyring::groupParametersOf(*keyring::readGroupFile(file)), {}).value());
    }

    /// Registers with OSCORE, repeating the Echo value of a service that has run before.
    static observe::Informative registerProtected(Peer& client, std::uint8_t id, coap::Message request)
    {
        auto context = oscore::SecurityContext::derive({{id}, {}, {}, {id}, {static_cast<std::uint8_t>(id + 2)}},
                                                       100U * id + 1, {1})
                           .value();
        context.sequence().noteStoredLimit(1000);
        for (;; ++request.id) {
            auto sent = context.protectRequest(request).value();
            client.send(sent.message.encode());
            const coap::Message response = context.verifyResponse(responseAt(client), sent.binding).value();
            if (!response.has(Option::Echo))
                return observe::Informative::decode(response.payload).value();
            request.add(Option::Echo, response.values(Option::Echo).front());
        }
    }

private Q_SLOTS:
    void section4()
    {
        CliFixture cli;
        serve(cli);
        cli.require(words("observe publish /r 1234"));
        Ear ear(cli, m_group);
        observe::Informative informative;
        for (const std::uint8_t token : {std::uint8_t{0x4A}, std::uint8_t{1}}) {
            Peer client(cli.coap);
            client.send(registration(token).encode());
            const coap::Message response = responseAt(client);
            QVERIFY(response.type == coap::Type::Confirmable && response.token == Bytes{token} &&
                    !response.has(Option::Observe));
            QVERIFY(observe::Informative::isIn(response, {}));
            QVERIFY(toHex(response.payload).startsWith("a3014401605172"));
            informative = observe::Informative::decode(response.payload).value();
            QCOMPARE(payloadOf(*informative.last), "1234");
        }
        QCOMPARE(first(cli)["group_observers"], 2);
        QCOMPARE(informative.transport.group.toString(), m_group);

        cli.require(words("observe publish /r 5678"));
        const coap::Message notification = ear.next();
        QCOMPARE(ear.heard[0].peer.toString(), cli.coap);
        QVERIFY(notification.type == coap::Type::NonConfirmable && notification.token == informative.transport.token);
        QCOMPARE(payloadOf(notification), "5678");
        QCOMPARE_GT(notification.unsignedValue(Option::Observe).value(),
                    informative.last->unsignedValue(Option::Observe).value());

        cli.require(words("observe cancel 1"));
        coap::Message cancellation = ear.next();
        cancellation.id = 0;
        QCOMPARE(cancellation,
                 (coap::Message{coap::Type::NonConfirmable, coap::Code::ServiceUnavailable, 0, notification.token}));
    }

    void section523()
    {
        CliFixture cli;
        cli.require(words("settings set observe_confirmations=8 observe_dampener=1 observe_wait=2s"));
        serve(cli);
        cli.require(words("observe publish /r 1234"));
        Ear ear(cli, m_group);
        Peer clients(cli.coap);
        for (std::uint8_t token = 0; token < 32; ++token) {
            clients.send(registration(token).encode());
            responseAt(clients);
        }
        const auto count = cli.start(words("observe count 1"));
        QCOMPARE(ear.next().unsignedValue(Option{18}), 2U);
        for (std::uint8_t token = 40; token < 44; ++token)
            clients.send(observe::confirmationOf(registration(token), {}).encode());
        QTRY_COMPARE_WITH_TIMEOUT(first(cli)["group_observers"], 16, 10'000);
    }

    void section7()
    {
        CliFixture cli;
        const observe::NotificationVerifier::Keys keys = protect(cli);
        Ear ear(cli, m_group);
        QCOMPARE(Peer(cli.coap).ask(registration(9).encode()).value().code, coap::Code::Unauthorized);
        std::vector<observe::NotificationVerifier> feeds;
        for (const std::uint8_t id : {std::uint8_t{1}, std::uint8_t{2}}) {
            Peer client(cli.coap);
            const observe::Informative informative = registerProtected(client, id, registration(id));
            QCOMPARE(informative.phantom->code, coap::Code::Fetch);
            const oscore::Header header = oscore::Header::of(*informative.phantom, true).value();
            QVERIFY(header.isGroupMode && header.kid == Bytes{5} && header.kidContext == bytesOfHex("57ab2e"));
            QCOMPARE_GE(readBigEndian(header.partialIv), 501);
            QCOMPARE(informative.joinUri + ' ' + informative.oscoreGroup, "coap://myGM/ace-group/myGroup myGroup");
            QCOMPARE(
                payloadOf(
                    feeds.emplace_back(observe::NotificationVerifier::open(informative, registration(id), keys).value())
                        .accept(*informative.last, {})
                        .value()),
                "1234");
        }
        cli.require(words("observe publish /r 5678"));
        const coap::Message notification = ear.next();
        QVERIFY(!payloadOf(notification).contains("5678"));
        for (observe::NotificationVerifier& verifier : feeds)
            QCOMPARE(payloadOf(verifier.accept(notification, {}).value()), "5678");
        cli.require(words("credentials rekey myGroup"));
        QCOMPARE(feeds[0].accept(ear.next(), {}).value().code, coap::Code::ServiceUnavailable);
    }

    void appendixC()
    {
        CliFixture server;
        CliFixture proxy;
        server.require(words("settings set observe_wait=1s observe_dampener=1"));
        serve(server);
        serve(proxy);
        server.require(words("observe publish /r 1234"));
        std::array clients{Peer(proxy.coap), Peer(proxy.coap)};
        for (std::uint8_t token = 0; Peer & client : clients) {
            client.send(registration(token++, &server).encode());
            QCOMPARE(payloadOf(*observe::Informative::decode(responseAt(client).payload).value().last), "1234");
        }
        QCOMPARE(first(server)["group_observers"], 2);
        server.require(words("observe publish /r 5678"));
        for (std::uint8_t token = 0; Peer & client : clients) {
            const coap::Message notification = responseAt(client);
            QCOMPARE(payloadOf(notification), "5678");
            QVERIFY(notification.token == Bytes{token++} && notification.has(Option::Observe) &&
                    !notification.has(Option{18}));
        }
        QTRY_COMPARE_WITH_TIMEOUT(first(server)["group_observers"], 1, 10'000); // The proxy confirms as one.
        QCOMPARE(first(proxy)["role"], "proxy");
        QCOMPARE(first(proxy)["unicast_observers"], 2);
    }

    void appendixD()
    {
        CliFixture server;
        CliFixture proxy;
        const observe::NotificationVerifier::Keys keys = protect(server);
        serve(proxy);
        std::array clients{Peer(proxy.coap), Peer(proxy.coap)};
        std::vector<observe::NotificationVerifier> feeds;
        for (std::uint8_t id = 1; Peer & client : clients) {
            const observe::Informative informative = registerProtected(client, id, registration(id, &server));
            feeds.push_back(observe::NotificationVerifier::open(informative, registration(id), keys).value());
            coap::Message ticket = *informative.phantom;
            ticket.type = coap::Type::Confirmable;
            ticket.id = 77;
            ticket.token = {0x4B, id++};
            coap::Uri::parse("coap://" + server.coap)->addForProxy(ticket);
            QCOMPARE(
                client.ask(ticket.add(Option{65003}, asText(informative.transport.encode({}))).encode()).value().code,
                coap::Code::Empty);
        }
        QCOMPARE(first(proxy)["unicast_observers"], 2);
        QCOMPARE(first(server)["group_observers"], 2); // No ticket has reached it.
        server.require(words("observe publish /r 5678"));
        for (std::uint8_t id = 1; Peer & client : clients) {
            const coap::Message notification = responseAt(client);
            QCOMPARE(notification.token, (Bytes{0x4B, id}));
            QCOMPARE(payloadOf(feeds[id++ - 1U].accept(notification, {}).value()), "5678");
        }
    }

    void itsOwnClientFollowsInEveryWay()
    {
        CliFixture server;
        CliFixture proxy;
        CliFixture nearProxy;
        protect(server);
        serve(proxy);
        nearProxy.require({"settings", "set", "proxy_next=" + proxy.coap});
        serve(nearProxy);
        server.require({"credentials", "export", "myGroup", server.file("group.json")});
        CliFixture client;
        client.require({"credentials", "import", server.file("group.json")});
        client.require(words("credentials add own --secret 01 --sender-id 01 --recipient-id 03"));
        for (const QString target : {"/plain", "/r --oscore own"}) {
            for (const QString& way :
                 {QString(), " --proxy coap://" + proxy.coap, " --proxy coap://" + nearProxy.coap}) {
                const QString path = words(target).first();
                server.require({"observe", "publish", path, "old"});
                const auto watch =
                    client.start(words("observe watch --json --count 2 coap://" + server.coap + target + way));
                QVERIFY(watch->waitForReadyRead(20'000));
                const QByteArray start = watch->readAllStandardOutput();
                server.require({"observe", "publish", path, "new"});
                const Outcome outcome = watch->finish(10'000);
                const QJsonDocument values = QJsonDocument::fromJson(start + outcome.out.toUtf8());
                QVERIFY2(values[0]["text"] == "old" && values[1]["payload"] == "6e6577",
                         qPrintable(target + way + start + outcome.out + outcome.error));
                QCOMPARE(values[1]["multicast"], way.isEmpty());
            }
        }
    }

    void bothEndsResumeAfterACrash()
    {
        CliFixture server;
        CliFixture client;
        serve(server);
        server.require(words("observe publish /r 1"));
        client.require({"observe", "start", "coap://" + server.coap + "/r"});
        client.serve();
        QTRY_COMPARE(first(client)["mode"], "group");
        const QJsonValue token = first(server)["group"]["token"];
        server.killService();
        server.require(words("observe publish /r 2"));
        serve(server, server.coap);
        QTRY_COMPARE(first(client)["last"]["text"], "2");
        QCOMPARE(first(client)["last"]["multicast"], true);
        QCOMPARE(first(server)["group"]["token"], token);

        client.killService();
        server.require(words("observe publish /r 3"));
        client.serve();
        QTRY_COMPARE(first(client)["last"]["text"], "3");
        QCOMPARE_GE(client.run(words("observe show 1 --json")).json()["log"].toArray().size(), 3);
    }

    void listensByDataThatIsHandedOverOrFetched()
    {
        CliFixture server;
        serve(server);
        server.require(words("observe publish /r 1 --threshold 0"));
        QCOMPARE(server.run({"observe", "export", "1", server.file("group.cbor")}).status, 0);
        const QString watch = "observe watch --count 1 coap://" + server.coap + "/r ";
        QCOMPARE(CliFixture().run(words(watch + "--group-data " + server.file("group.cbor"))).out, "1\n");
        QCOMPARE(CliFixture().run(words(watch + "--fetch-token " + first(server)["group"]["token"].toString())).out,
                 "1\n");
        QCOMPARE(first(server)["group_observers"], 0);
        VERIFY_CONTAINS(CliFixture().run(words(watch + "--fetch-token 00")).error, "4.04");
        VERIFY_CONTAINS(CliFixture().run(words(watch + "--interface none0")).error, "no interface “none0”");
    }

    void allOfItOnIpv6()
    {
        if (m_isV6 || Process("unshare", {"-rn", "true"}).finish().status != 0)
            QSKIP("This is the namespace, or none can be made.");
        const QString script =
            "PATH=$PATH:/sbin; ip link set lo up && ip link add mesh type veth peer name far && ip link set far up && "
            "ip link set mesh up && ip address add 2001:db8::ab/64 dev mesh nodad && "
            "MESHDECK_IN_NAMESPACE=1 exec \"$0\" group_examples_test";
        const Outcome outcome =
            Process("unshare", {"-rn", "sh", "-c", script, QCoreApplication::applicationFilePath()}).finish(200'000);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.out + outcome.error));
    }
};

MESHDECK_TEST(GroupExamplesTest)

} // namespace meshdeck::test

#include "group_examples_test.moc"

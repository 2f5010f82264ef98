#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/interop/recordings.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include <set>

namespace meshdeck::test {

class RecordingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { SKIP_WITHOUT_SHARED_DATA(); }

    void definesEveryFieldOfThePublishedTable()
    {
        const auto* file = csmp::DeviceID::descriptor()->file();
        QList<QStringList> rows = tableRows("csmp-tlv-fields.tsv");
        const QStringList notices{"OutageRecovery", "OutageRecord", "PON", "RestoreRecord", "PRN",
                                  "EventIdType",    "EventReport"};
        std::ranges::copy_if(tableRows("csmp-tlv-fields-cisco.tsv"), std::back_inserter(rows),
                             [&](const QStringList& row) { return notices.contains(row[1]); });
        for (const QStringList& row : rows) {
            const auto* message = file->FindMessageTypeByName(row[1].toStdString());
            QVERIFY2(message, qPrintable(row[1]));
            if (!row[0].isEmpty())
                QCOMPARE(csmp::nameOf({row[0].toUInt()}), row[1]);
            const auto* field = message->FindFieldByNumber(row[2].toInt());
            QVERIFY2(field, qPrintable(row[3]));
            QCOMPARE(field->name(), row[3].toStdString());
            QCOMPARE(field->message_type() ? field->message_type()->name() : field->type_name(), row[4].toStdString());
            QCOMPARE(field->is_repeated(), !row[5].isEmpty());
            QCOMPARE(field->has_presence(), row[5].isEmpty());
        }
        int fields = 0;
        for (int i = 0; i < file->message_type_count(); ++i)
            fields += file->message_type(i)->field_count();
        QCOMPARE(fields, rows.size());
    }

    void decodesEveryTlvOfBothTables()
    {
        const auto* file = csmp::newValue(csmp::tlv::uptime)->GetDescriptor()->file();
        std::set<QString> tlvs;
        for (const char* table : {"csmp-tlv-fields.tsv", "csmp-tlv-fields-cisco.tsv"}) {
            for (const QStringList& row : tableRows(table)) {
                const auto* message = file->FindMessageTypeByName(row[1].toStdString());
                if (!row[0].isEmpty()) {
                    tlvs.insert(row[0]);
                    QCOMPARE(csmp::nameOf({row[0].toUInt()}), row[1]);
                } else if (!message) { // No TLV has it.
                    continue;
                }
                const auto* field = message->FindFieldByNumber(row[2].toInt());
                QVERIFY2(field && (toText(field->name()) == row[3] || row[1] == "MplReset"), qPrintable(row[3]));
                QCOMPARE(field->message_type() ? field->message_type()->name() : field->type_name(),
                         row[4] == "Nat44Map" ? "bytes" : row[4].toStdString());
                QCOMPARE(field->is_repeated(), !row[5].isEmpty());
            }
        }
        QCOMPARE(tlvs.size(), 172U);
        QCOMPARE(csmp::knownTlvs().size(), 172U);
    }

    void decodesEveryRecordedDatagram()
    {
        std::vector<Bytes> datagrams = udpPayloads("csmp_register.pcap");
        QCOMPARE(datagrams.size(), 2U);
        std::ranges::move(udpPayloads("csmp_get.pcap"), std::back_inserter(datagrams));
        QVERIFY(datagrams.size() > 20);
        for (const QStringList& row : tableRows("opencsmp-exchange.tsv"))
            datagrams.push_back(hex(row[2].toStdString()));
        csmp::ValueParser parser;
        for (const Bytes& datagram : datagrams) {
            const auto message = coap::Message::decode(datagram);
            VERIFY_OK(message);
            QCOMPARE(message->encode(), datagram);
            const auto decoded = fleet::DevicePayload::read(message->payload, parser);
            VERIFY_OK(decoded);
            for (const csmp::TlvView& tlv : decoded->tlvs)
                QVERIFY2(tlv.id.enterprise || !csmp::toJson(tlv.id, tlv.value).contains("raw"),
                         tlv.id.toString().c_str());
        }
    }

    void verifiesRecordedSignaturesAndReadsThoseOfCiscosManager()
    {
        const auto key =
            csmp::PublicKey::fromPem(contentOf(sharedFile("opencsmp-exchange-nms-public.pem")).toStdString()).value();
        const Instant recorded(Seconds(0x6B2906C2));
        const auto verdictOn = [&](const char* step) {
            return csmp::verify(coap::Message::decode(recordedStep(step))->payload, key, recorded);
        };
        QCOMPARE(verdictOn("registration answer"), csmp::Verdict::Valid);
        QCOMPARE(verdictOn("expired signature"), csmp::Verdict::OutsideValidity);
        const Bytes ciscos = coap::Message::decode(udpPayloads("csmp_register.pcap").at(1))->payload;
        QCOMPARE(csmp::verify(ciscos, {}, Instant(Seconds(1'608'173'973))), csmp::Verdict::Valid);
    }

    void bringsTheRecordedAgentUpWithAnAnswerThatOpensslVerifies()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        const coap::Message answer = peer.ask(recordedStep("registration")).value();
        QCOMPARE(answer.code, coap::Code::Valid);
        ScriptedDevice agent;
        agent.accept(answer);
        // The recorded report begins with the seven bytes of the SessionID that it was given then.
        const Bytes recorded = coap::Message::decode(recordedStep("report"))->payload;
        Bytes payload = hex("0712 0a10" + toHex(asBytes(agent.session)).toStdString());
        append(payload, ByteView(recorded).subspan(7));
        peer.send(post(coap::Type::NonConfirmable, "c", payload, 1));
        QTRY_COMPARE(
            cli.devices("eid:00173B1122334455 state:up model:OPENCSMP firmware=6.6.99 rssi:-69 pan:1234").size(), 1);

        // OpenSSL takes the wrapper apart too: the BIT STRING is at byte 12 of the Signature's one field.
        const csmp::TlvView signature = csmp::splitTlvs(answer.payload)->back();
        const auto raw = [](ByteView bytes) { return QByteArray(asText(bytes).data(), std::ssize(bytes)); };
        writeFile(cli.file("signed"), raw(ByteView(answer.payload).first(signature.offset)));
        writeFile(cli.file("wrapped"), raw(signature.value.subspan(2)));
        writeFile(cli.file("public.pem"), cli.run({"key", "export"}).out.toUtf8());
        const QStringList parse{"asn1parse", "-inform", "DER", "-in", cli.file("wrapped")};
        VERIFY_CONTAINS(Process("openssl", parse).finish().out, "ecdsa-with-SHA256");
        QCOMPARE(
            Process("openssl", parse + QStringList{"-strparse", "12", "-out", cli.file("signature")}).finish().status,
            0);
        QCOMPARE(Process("openssl", {"dgst", "-sha256", "-verify", cli.file("public.pem"), "-signature",
                                     cli.file("signature"), cli.file("signed")})
                     .finish()
                     .out,
                 "Verified OK\n");
    }

    void registersTheDeviceOfCiscosCapture()
    {
        EngineFixture fixture;
        QCOMPARE(fixture.send(udpPayloads("csmp_register.pcap").at(0)).at(0).code, coap::Code::Valid);
        QCOMPARE(fixture.device({0x0A0027FFFE3B2AB2}).runs().model, "CSMP AGENT LIB");
        QCOMPARE(fixture.device({0x0A0027FFFE3B2AB2}).link.parent, 0x0A0027FFFE3B2AB1U);
    }

    void simulatesTheAgentsAnswersToTheRecordedRequests_data()
    {
        QTest::addColumn<QString>("step");
        for (const char* step : {"two TLVs, plus", "two TLVs, space", "hardware", "unknown TLV", "unsigned post",
                                 "expired signature", "signed post", "ping", "firmware slots before", "reboot"})
            QTest::newRow(step) << step;
    }

    void simulatesTheAgentsAnswersToTheRecordedRequests()
    {
        QFETCH(QString, step);
        const auto key =
            csmp::PublicKey::fromPem(contentOf(sharedFile("opencsmp-exchange-nms-public.pem")).toStdString()).value();
        simulation::World world({.devices = 1, .profile = simulation::Profile::Cisco, .key = key});
        simulation::Agent agent(world, 0);
        const Now now{Instant(Seconds(0x6B2906C9))};
        agent.powerOn(now);
        simulation::Agent::Sent sent;
        agent.receive(recordedStep(step), now, sent);
        QCOMPARE(sent.empty(), step == "reboot"); // That answer took three seconds.
        if (sent.empty())
            agent.advance(now + 3s, sent);
        const coap::Message ours = coap::Message::decode(sent.at(0)).value();
        const coap::Message theirs = coap::Message::decode(recordedStep("answer: " + step)).value();
        QCOMPARE(coap::codeText(ours.code), coap::codeText(theirs.code));
        QCOMPARE(typesIn(ours.payload), typesIn(theirs.payload));
    }
};

MESHDECK_TEST(RecordingsTest)

} // namespace meshdeck::test

#include "recordings_test.moc"

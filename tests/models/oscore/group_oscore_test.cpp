#include "models/keyring/group_material.h"
#include "models/keyring/keyring.h"
#include "models/simulation/rng.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>

namespace meshdeck::test {

class GroupOscoreTest : public QObject {
    Q_OBJECT

    static oscore::GroupContext contextOf(const api::Credential& group, std::uint64_t first = 0)
    {
        const auto sequence = std::make_shared<oscore::Sequence>(first);
        sequence->noteStoredLimit(first + 100);
        return oscore::GroupContext::derive(keyring::groupParametersOf(group).value(), sequence).value();
    }

    static oscore::GroupContext memberIn(QJsonObject vector, const QString& who)
    {
        vector["members"] = QJsonArray{vector["client"], vector["server"]};
        const QJsonObject own = vector[who].toObject();
        vector["sender_id"] = own["id"];
        vector["private_key"] = own["private_key"];
        return contextOf(keyring::readGroupFile(QJsonDocument(vector).toJson().toStdString()).value(),
                         static_cast<std::uint64_t>(own["sequence"].toInteger()));
    }

    api::Credential fresh(int algorithm) { return keyring::newGroup("lampé", algorithm, m_random).value(); }

    simulation::Rng m_rng{1};
    std::function<std::uint64_t()> m_random = [this] { return m_rng.bits(); };
    const coap::Message m_request =
        coap::request(coap::Type::NonConfirmable, coap::Code::Get, "r").set(coap::OptionNumber::Observe, 0);
    const coap::Message m_notification =
        m_request.response(coap::Code::Content, {'1'}).set(coap::OptionNumber::Observe, 4);

private Q_SLOTS:
    void matchesTheVectorsOfAiocoap()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QJsonArray vectors =
            QJsonDocument::fromJson(contentOf(sharedFile("oscore-vectors.json")))["group_oscore"].toArray();
        QCOMPARE(vectors.size(), 2);
        const auto message = [](const QJsonValue& hex) {
            return coap::Message::decode(bytesOfHex(hex.toString())).value();
        };
        for (const QJsonValue vector : vectors) {
            const oscore::GroupContext client = memberIn(vector.toObject(), "client");
            const oscore::GroupContext server = memberIn(vector.toObject(), "server");
            auto sent = client.protectRequest(message(vector["request"])).value();
            QCOMPARE(sent.message, message(vector["protected_request"]));
            const auto received = server.verifyRequest(sent.message).value();
            QCOMPARE(received.message, message(vector["request"]));
            for (const QJsonValue notification : vector["notifications"].toArray()) {
                // aiocoap has kept the Observe value inside, where Meshdeck leaves it empty.
                const auto own = server.protectResponse(message(notification["plain"]), received.binding).value();
                QVERIFY(own.options == message(notification["protected"]).options);
                oscore::Binding unused = sent.binding;
                QCOMPARE(client.verifyResponse(own, Bytes{0x52}, unused).value(),
                         message(notification["plain"]).set(coap::OptionNumber::Observe, 0));
                QCOMPARE(client.verifyResponse(message(notification["protected"]), Bytes{0x52}, sent.binding).value(),
                         message(notification["plain"]));
            }
        }
    }

    void refusesEveryChangedByteAndAReplay()
    {
        for (const int algorithm : {-8, -7}) {
            const api::Credential group = fresh(algorithm);
            const oscore::GroupContext server = contextOf(group);
            const oscore::GroupContext listener =
                contextOf(keyring::readGroupFile(keyring::groupFileOf(group)).value());
            const auto phantom = server.protectRequest(m_request).value();
            oscore::Binding binding = listener.verifyRequest(phantom.message).value().binding;
            const coap::Message sealed = server.protectResponse(m_notification, phantom.binding).value();
            for (std::size_t at = 0; at < sealed.payload.size(); ++at) {
                coap::Message forged = sealed;
                forged.payload[at] ^= 1U;
                QVERIFY(!listener.verifyResponse(forged, binding.kid, binding));
                forged.payload.resize(at);
                QVERIFY(!listener.verifyResponse(forged, binding.kid, binding));
            }
            QCOMPARE(listener.verifyResponse(sealed, binding.kid, binding).value(),
                     coap::Message(m_notification).set(coap::OptionNumber::Observe, 0));
            VERIFY_CONTAINS(errorOf(listener.verifyResponse(sealed, binding.kid, binding)), "replay");
            VERIFY_CONTAINS(errorOf(listener.protectRequest(m_request)), "only listen");
        }
    }

    void aMemberWithTheSecretCannotSpeakForTheServer()
    {
        const api::Credential group = fresh(-8);
        api::Credential impostor = group;
        const api::Credential other = fresh(-8);
        impostor.set_signing_key(other.signing_key());
        *impostor.mutable_members() = other.members();
        auto phantom = contextOf(group).protectRequest(m_request).value();
        const coap::Message forged = contextOf(impostor, 9).protectResponse(m_notification, phantom.binding).value();
        VERIFY_CONTAINS(errorOf(contextOf(group).verifyResponse(forged, phantom.binding.kid, phantom.binding)),
                        "signature");
    }

    void neverRepeatsANumberAcrossRestartsOrReimports()
    {
        const api::Credential group = fresh(-7);
        keyring::Limits stored;
        std::set<Bytes> used;
        for (int start = 0; start < 3; ++start) {
            keyring::Keyring keyring(stored, m_random);
            VERIFY_OK(keyring.put(group));
            QVERIFY(!keyring.group(group.name()));
            stored = keyring.takeWantedLimits();
            keyring.noteStored(stored);
            for (int round = 0; round < 3; ++round) {
                QVERIFY(used.insert(keyring.group(group.name())->protectRequest(m_request).value().binding.partialIv)
                            .second);
                keyring.remove(group.name());
                VERIFY_OK(keyring.put(group));
            }
        }
    }

    void readsItsFileHoweverItIsSaved()
    {
        const api::Credential group = fresh(-8);
        const std::string file = keyring::groupFileOf(group);
        QVERIFY(!toText(file).contains(toHex(asBytes(group.signing_key()))));
        const QString text = toText(file).replace("\n", "\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Latin1}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QCOMPARE(
                    keyring::groupFileOf(
                        keyring::readGroupFile(QByteArray(QStringEncoder(encoding, flag)(text)).toStdString()).value()),
                    file);
        }
        VERIFY_CONTAINS(errorOf(keyring::readGroupFile("{\n\"name\": x}")), "Line 2");
        VERIFY_CONTAINS(errorOf(keyring::readGroupFile("{}")), "master_secret");
    }
};

MESHDECK_TEST(GroupOscoreTest)

} // namespace meshdeck::test

#include "group_oscore_test.moc"

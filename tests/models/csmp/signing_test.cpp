#include "models/protocol/csmp/signing.h"
#include "tests/support/datagrams.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class SigningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void holdsOnlyWithinItsToleranceAndUnderItsKey()
    {
        const auto key = csmp::PrivateKey::generate();
        const Instant now(Seconds(1'800'000'000));
        const Bytes payload = csmp::Signer(key).sign(hex("16020807"), now, 60s);
        QCOMPARE(typesIn(payload), (QList<std::uint32_t>{22, 76, 77}));
        QVERIFY(payload.size() <= 4 + 14 + 91); // SignatureValidity, and the longest Signature.
        QCOMPARE(csmp::verify(payload, key.publicKey(), now - 60s), csmp::Verdict::Valid);
        QCOMPARE(csmp::verify(payload, key.publicKey(), now + 60s), csmp::Verdict::Valid);
        QCOMPARE(csmp::verify(payload, key.publicKey(), now + 61s), csmp::Verdict::OutsideValidity);
        QCOMPARE(csmp::verify(payload, key.publicKey(), now - 61s), csmp::Verdict::OutsideValidity);
        QCOMPARE(csmp::verify(payload, csmp::PrivateKey::generate().publicKey(), now), csmp::Verdict::WrongSignature);
        QCOMPARE(csmp::verify(hex("16020807"), key.publicKey(), now), csmp::Verdict::Unsigned);
    }

    void noticesAnyChangedByte()
    {
        const auto key = csmp::PrivateKey::generate();
        const Bytes payload = csmp::Signer(key).sign(hex("16020807"), Instant(1000h), 60s);
        for (std::size_t i = 0; i < payload.size(); ++i) {
            Bytes changed = payload;
            changed[i] ^= 1;
            QVERIFY(csmp::verify(changed, key.publicKey(), Instant(1000h)) != csmp::Verdict::Valid);
        }
    }

    void reusesASignatureOnlyForTheSamePayloadInTheSameSecond()
    {
        csmp::Signer signer(csmp::PrivateKey::generate());
        const Instant now(1000h);
        const Bytes first = signer.sign({}, now, 60s);
        QCOMPARE(signer.sign({}, now + 900ms, 60s), first);
        QCOMPARE(csmp::verify(signer.sign({}, now + 1s, 60s), signer.publicKey(), now), csmp::Verdict::Valid);
        QCOMPARE(csmp::verify(signer.sign(hex("1600"), now + 1s, 60s), signer.publicKey(), now), csmp::Verdict::Valid);
    }

    void makesNoKeyWithAZeroByte()
    {
        // One key in five has one, so 100 keys without is no accident.
        for (int i = 0; i < 100; ++i)
            QCOMPARE(std::ranges::count(csmp::PrivateKey::generate().publicKey().point(), 0), 0);
    }

    void namesWhatIsWrongWithAKey()
    {
        const auto made = [](const QStringList& options) {
            return errorOf(csmp::PrivateKey::fromPem(Process("openssl", options).finish().out.toStdString()));
        };
        QCOMPARE(made({"ecparam", "-name", "prime256v1", "-genkey"}), QString());
        VERIFY_CONTAINS(made({"ecparam", "-name", "secp384r1", "-genkey"}), "P-256");
        VERIFY_CONTAINS(made({"genpkey", "-algorithm", "ed25519"}), "P-256");
        VERIFY_CONTAINS(made({"genpkey", "-algorithm", "ed25519", "-aes128", "-pass", "pass:secret"}), "passphrase");
        VERIFY_CONTAINS(errorOf(csmp::PrivateKey::fromPem(csmp::PrivateKey::generate().publicKey().pem())),
                        "private key");
        VERIFY_CONTAINS(errorOf(csmp::PrivateKey::fromPem("")), "no private key");
    }
};

MESHDECK_TEST(SigningTest)

} // namespace meshdeck::test

#include "signing_test.moc"

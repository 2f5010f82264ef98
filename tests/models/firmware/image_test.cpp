#include "models/firmware/image.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ImageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsCiscosSample()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QByteArray file = contentOf(sharedFile("opencsmp-node-6.9-sample-image.bin"));
        const api::Image image = firmware::readImage(asBytes(file.toStdString())).value();
        QCOMPARE(image.version(), "6.9.99");
        QCOMPARE(image.hardware(), "OPENCSMP");
        QCOMPARE(image.size(), 24114U);
        QVERIFY(image.crc());
        QCOMPARE(toHex(asBytes(image.hash())).left(12), "18f6c07f683a"); // As the real agent was told it.
    }

    void namesWhatIsWrongWithAFile()
    {
        const Bytes good = makeImage(1000);
        const auto errorFor = [](ByteView file) { return errorOf(firmware::readImage(file)); };
        VERIFY_CONTAINS(errorFor({}), "empty");
        VERIFY_CONTAINS(errorFor(ByteView(good).first(100)), "ends inside the header");
        VERIFY_CONTAINS(errorFor(ByteView(good).first(999)), "truncated");
        VERIFY_CONTAINS(errorFor(ByteView(good).subspan(256)), "no CSMP image header");
        VERIFY_CONTAINS(errorFor(Bytes(firmware::maxImageSize + 1)), "larger than");
        for (std::size_t at = 8; at < firmware::imageHeaderSize; ++at) {
            Bytes damaged = good;
            damaged[at] ^= 0x10;
            VERIFY_CONTAINS(errorFor(damaged), "CRC");
        }
    }

    void takesASignatureAndAHeaderWithoutCrc()
    {
        Bytes file = makeImage(1000, std::string(32, 'H'));
        std::fill_n(file.begin() + 252, 4, 0);
        file.resize(1072, 0xFF);
        const api::Image image = firmware::readImage(file).value();
        QCOMPARE(image.trailer_size(), 72U);
        QCOMPARE(image.hardware(), std::string(32, 'H'));
        QCOMPARE(image.sub_hardware(), "");
        QVERIFY(!image.crc());
    }

    void refusesToWrapWhatDoesNotFit()
    {
        api::Image fields;
        fields.set_version("one");
        VERIFY_CONTAINS(errorOf(firmware::wrapImage(Bytes(9), fields)), "not a version");
        fields.set_version("v2.1");
        VERIFY_CONTAINS(errorOf(firmware::wrapImage(Bytes(9), fields)), "hardware ID");
        fields.set_hardware("X");
        QCOMPARE(firmware::wrapImage(Bytes(9), fields).and_then(firmware::readImage)->version(), "2.1.0");
        VERIFY_CONTAINS(errorOf(firmware::wrapImage(makeImage(300), fields)), "already has");
        fields.set_commit("123456789");
        VERIFY_CONTAINS(errorOf(firmware::wrapImage(Bytes(9), fields)), "8 bytes");
    }

    void mergesBitmapsWithOffsets()
    {
        firmware::BlockMap map(40);
        const Bytes bits = hex("7f");
        map.merge({{{16, bits}}});
        QCOMPARE(map.count(), 23U);
        QVERIFY(map.wants(16) && !map.wants(3) && !map.wants(17) && !map.wants(30));
        const Bytes full = hex("ffffffffffffffff");
        map.merge({{{16, ByteView(full).first(1)}}});
        QVERIFY(map.wants(30));
        map.merge({{{24, full}, {4'000'000'000, full}}});
        QVERIFY(map.isFull());
    }
};

MESHDECK_TEST(ImageTest)

} // namespace meshdeck::test

#include "image_test.moc"

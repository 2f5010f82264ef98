#include "models/base/endpoint.h"
#include "models/simulation/world.h"
#include "tests/support/runner.h"
#include <arpa/inet.h>

namespace meshdeck::test {

class AddressTextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void writesAddressesAsTheCLibraryDoes()
    {
        simulation::Rng rng(3);
        std::array<char, INET6_ADDRSTRLEN> text{};
        for (unsigned nonZero = 0; nonZero < 256; ++nonZero) {
            IpAddress address;
            for (std::size_t index = 0; index < address.bytes.size(); ++index)
                address.bytes[index] = (nonZero >> (index / 2) & 1) != 0
                                           ? static_cast<std::uint8_t>(index % 2 + rng.below(20))
                                           : std::uint8_t{0};
            const QString expected = inet_ntop(AF_INET6, address.bytes.data(), text.data(), text.size());
            QCOMPARE(IpAddress::parse(address.toString()).value(), address);
            if (!expected.contains('.')) // A form that RFC 4291 has deprecated.
                QCOMPARE(address.toString(), expected);
        }
        QCOMPARE(IpAddress::v4(0x0A0000FF).toString(), "10.0.0.255");
        QCOMPARE(IpAddress::v4(0).toString(), "0.0.0.0");
    }
};

MESHDECK_TEST(AddressTextTest)

} // namespace meshdeck::test

#include "address_text_test.moc"

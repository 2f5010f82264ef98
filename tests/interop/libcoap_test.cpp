#include "models/base/handle.h"
#include "models/protocol/coap/message.h"
#include "models/simulation/rng.h"
#include "tests/support/runner.h"

#include <coap3/coap.h>

namespace meshdeck::test {

class LibcoapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void encodesWhatLibcoapReadsTheSameWay()
    {
        simulation::Rng rng(1);
        for (int round = 0; round < 500; ++round) {
            coap::Message message{.type = static_cast<coap::Type>(rng.below(2)),
                                  .code = coap::Code::Post,
                                  .id = static_cast<std::uint16_t>(rng.bits()),
                                  .token = Bytes(rng.below(9), 3),
                                  .payload = Bytes(rng.below(3) * 100UL, 0xFF)};
            for (std::uint32_t i = rng.below(5); i > 0; --i) // Above the numbers whose lengths libcoap checks.
                message.add(static_cast<coap::OptionNumber>(300 + rng.below(rng.chance(0.5) ? 30 : 60'000)),
                            std::string(rng.below(300), 'x'));
            const Bytes datagram = message.encode();

            const Handle<coap_pdu_t, coap_delete_pdu> pdu(coap_pdu_init(COAP_MESSAGE_CON, COAP_EMPTY_CODE, 0, 4096));
            QVERIFY(coap_pdu_parse(COAP_PROTO_UDP, datagram.data(), datagram.size(), pdu.get()));
            const coap_bin_const_t token = coap_pdu_get_token(pdu.get());
            coap::Message theirs{static_cast<coap::Type>(coap_pdu_get_type(pdu.get())),
                                 static_cast<coap::Code>(coap_pdu_get_code(pdu.get())),
                                 static_cast<std::uint16_t>(coap_pdu_get_mid(pdu.get())),
                                 toBytes({token.s, token.length})};
            coap_opt_iterator_t options;
            coap_option_iterator_init(pdu.get(), &options, nullptr);
            while (const coap_opt_t* option = coap_option_next(&options))
                theirs.options.push_back({static_cast<coap::OptionNumber>(options.number),
                                          toBytes({coap_opt_value(option), coap_opt_length(option)})});
            std::size_t size = 0;
            if (const std::uint8_t* data = nullptr; coap_get_data(pdu.get(), &size, &data))
                theirs.payload = toBytes({data, size});
            QVERIFY(theirs == message);
        }
    }
};

MESHDECK_TEST(LibcoapTest)

} // namespace meshdeck::test

#include "libcoap_test.moc"

#include "app/service/transport/listen_settings.h"

namespace meshdeck::service {
namespace {

settings::Table<ListenAddresses> declareListenSettings()
{
    settings::Table<ListenAddresses> table(Text::phrase("Addresses"));
    table.add({"listen", Text::phrase("CSMP"),
               Text::phrase("Where devices register and report. [::]:61628 is every IPv6 and IPv4 address.")},
              &ListenAddresses::csmp, settings::address());
    table.add({"coap", Text::phrase("Standard CoAP"),
               Text::phrase("For the directory, published values and the proxy, such as [::]:5683; or off.")},
              &ListenAddresses::coap, settings::addressOrOff());
    table.add({"coaps", Text::phrase("CoAP with DTLS"),
               Text::phrase("Such as [::]:5684, for accepted pre-shared keys; or off.")},
              &ListenAddresses::coaps, settings::addressOrOff());
    table.add({"schc", Text::phrase("SCHC"), Text::phrase("Such as [::]:23628, for devices that compress; or off.")},
              &ListenAddresses::schc, settings::addressOrOff());
    const Phrase cutsOff = Text::phrase("Devices that send to the present address are cut off.");
    for (const char* name : {"listen", "coap", "coaps", "schc"})
        table.warnOf(name, cutsOff, "off");
    return table;
}

} // namespace

const settings::Table<ListenAddresses>& listenSettings()
{
    static const auto table = declareListenSettings();
    return table;
}

} // namespace meshdeck::service

#include "tests/fuzz/file_targets.h"

#include "app/net/descriptor.h"
#include "models/capture/cursor.h"
#include "models/capture/unwrapper.h"
#include "models/inventory/reading.h"
#include "models/pm/analysis.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/representation.h"
#include "tests/fuzz/workbooks.h"

#include <cmath>
#include <sys/mman.h>
#include <unistd.h>

namespace meshdeck::fuzz {
namespace {

bool isInventory(const QByteArray& file)
{
    const auto sheet = inventory::Sheet::decode(file);
    const auto layout = sheet.and_then(inventory::Layout::detect);
    if (!layout)
        return false;
    std::ignore = layout->notes();
    return inventory::readEntries(*sheet, *layout).has_value();
}

} // namespace

void require(bool holds, const char* promise)
{
    if (!holds)
        qFatal("This does not hold: %s", promise);
}

bool captureFile(ByteView input)
{
    const net::Descriptor file(memfd_create("capture", MFD_CLOEXEC));
    require(write(file.get(), input.data(), input.size()) == std::ssize(input), "there is memory for the file");
    return pm::analyze({QString("/proc/self/fd/%1").arg(file.get())}, {.keepsHistory = true}).has_value();
}

bool capturedFrames(ByteView input)
{
    capture::Unwrapper unwrapper;
    capture::Unwrapper ofCutFrames;
    bool hasDatagram = false;
    for (capture::Cursor frames(input); !frames.rest().empty();) {
        const std::uint32_t linkType = frames.bigEndian(2);
        const Bytes bytes = toBytes(frames.take(frames.byte()));
        if (const auto datagram = unwrapper.unwrap({.linkType = linkType, .bytes = bytes})) {
            require(datagram->missing == 0, "a whole frame lacks nothing");
            hasDatagram |= !toBytes(datagram->payload).empty();
        }
        const Bytes start = toBytes(ByteView(bytes).first(bytes.size() * 3 / 4));
        std::ignore =
            ofCutFrames.unwrap({.linkType = linkType, .bytes = start, .missing = bytes.size() - start.size()});
    }
    return hasDatagram;
}

bool inventoryFile(ByteView input)
{
    return isInventory({asText(input).data(), std::ssize(input)});
}

bool workbookParts(ByteView input)
{
    const QList<QByteArray> parts = QByteArray(asText(input).data(), std::ssize(input)).split('|');
    return isInventory(workbookOf({{{"A", parts.value(0)}}, parts.value(1), parts.value(2)}));
}

bool measuredValues(ByteView input)
{
    using namespace coap::format;
    bool hasReading = false;
    for (const std::uint32_t format : {senmlJson, senmlCbor, lwm2mTlv, lwm2mJson}) {
        const auto read = coap::Representation::of(format, input, {"/3303", Instant(Seconds(1'800'000'000))});
        require(read.readings.size() <= coap::Representation::maxReadings, "readings are bounded");
        for (const auto& reading : read.readings) {
            require(std::isfinite(reading.value), "a reading is finite");
            require(std::ranges::is_sorted(reading.earlier, {}, &std::pair<Instant, double>::first),
                    "earlier values are in order");
            hasReading = true;
        }
    }
    return hasReading;
}

} // namespace meshdeck::fuzz

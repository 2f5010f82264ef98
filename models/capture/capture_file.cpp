#include "models/capture/capture_file.h"

#include "models/base/handle.h"
#include "models/base/text.h"

#include <QFileInfo>
#include <pcap/pcap.h>

namespace meshdeck::capture {
namespace {

std::optional<Framing> framingOf(int linkType)
{
    switch (linkType) {
    case DLT_EN10MB: return Framing::Ethernet;
    case DLT_LINUX_SLL: return Framing::Cooked;
    case DLT_LINUX_SLL2: return Framing::Cooked2;
    case DLT_NULL:
    case DLT_LOOP: return Framing::Loopback;
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6: return Framing::RawIp;
    default: return std::nullopt;
    }
}

} // namespace

Result<Summary> readCapture(const QString& path, const std::function<void(const CapturedDatagram&)>& take,
                            const Progress& progress)
{
    std::FILE* stream = std::fopen(QFile::encodeName(path).constData(), "rbe");
    if (!stream)
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be read: %2.").arg(path, qt_error_string(errno)));
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    const Handle<pcap_t, pcap_close> file(pcap_fopen_offline(stream, error.data())); // It takes over the stream.
    if (!file) {
        std::fclose(stream);
        return fail(Text::tr("%1 is not a pcap or pcapng file (%2). Unpack it first if it is compressed.")
                        .arg(path, error.data()));
    }
    const int linkType = pcap_datalink(file.get());
    const auto framing = framingOf(linkType);
    if (!framing)
        return fail(
            Text::tr("%1 holds frames of the type “%2”. Meshdeck reads Ethernet, Linux cooked, raw IP and loopback.")
                .arg(path, pcap_datalink_val_to_description_or_dlt(linkType)));

    const auto size = static_cast<double>(std::max<qint64>(QFileInfo(path).size(), 1));
    Summary summary;
    pcap_pkthdr* header = nullptr;
    const u_char* data = nullptr;
    int status = 0;
    while ((status = pcap_next_ex(file.get(), &header, &data)) == 1) {
        if (auto packet = unwrap(*framing, {data, header->caplen})) {
            packet->time = Seconds(static_cast<std::uint32_t>(header->ts.tv_sec)) + Micros(header->ts.tv_usec);
            take(*packet);
        }
        if (++summary.frames % 65'536 == 0 && progress && !progress(static_cast<double>(std::ftell(stream)) / size))
            return fail(Text::tr("Cancelled."));
    }
    if (status != PCAP_ERROR_BREAK)
        summary.warning = Text::tr("%1 is cut off or damaged after packet %2 (%3). What came before is used.")
                              .arg(path, formatCount(summary.frames), pcap_geterr(file.get()));
    return summary;
}

} // namespace meshdeck::capture

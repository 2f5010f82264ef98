#include "models/capture/capture_file.h"

#include "models/base/text.h"
#include "models/capture/frame_reader.h"
#include "models/capture/unwrapper.h"

#include <QStringList>

namespace meshdeck::capture {
namespace {

struct SkipCounts {
    std::array<std::uint64_t, skipCount> byReason{};
    std::uint32_t unknownLink = 0; ///< The last.

    std::uint64_t& operator[](Skip reason) { return byReason.at(static_cast<std::size_t>(reason)); }
};

QString sentenceOf(const SkipCounts& counts)
{
    const std::array<QString, skipCount> reasons{Text::tr("of the link type %1").arg(counts.unknownLink),
                                                 Text::tr("without IP"),
                                                 Text::tr("without UDP"),
                                                 Text::tr("with headers that are cut or damaged"),
                                                 Text::tr("fragments of packets that never became whole"),
                                                 Text::tr("radio frames without 6LoWPAN"),
                                                 Text::tr("encrypted radio frames"),
                                                 Text::tr("with an unknown kind of 6LoWPAN")};
    QStringList parts;
    for (std::size_t reason = 0; reason < skipCount; ++reason) {
        if (counts.byReason.at(reason) > 0)
            parts << reasons.at(reason) + ": " + formatCount(counts.byReason.at(reason));
    }
    return parts.isEmpty() ? QString() : Text::tr("Frames that were passed over (%1).").arg(parts.join("; "));
}

} // namespace

Result<Summary> readCapture(const QString& path, const std::function<void(const CapturedDatagram&)>& take,
                            const Progress& progress)
{
    PackedFile file(path);
    const std::unique_ptr<FrameReader> reader = file.isOpen() ? FrameReader::of(file) : nullptr;
    if (!reader && !file.problem().isEmpty())
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be read: %2.").arg(path, file.problem()));
    if (!reader)
        return fail(Text::tr("%1 is not a pcap or pcapng file. Unpack it first if it is packed with anything but gzip.")
                        .arg(path));

    Summary summary;
    SkipCounts skips;
    Unwrapper unwrapper;
    while (const std::optional<Frame> frame = reader->next()) {
        if (const auto datagram = unwrapper.unwrap(*frame)) {
            ++summary.datagrams;
            take(*datagram);
        } else {
            ++skips[datagram.error()];
            skips.unknownLink = datagram.error() == Skip::UnknownLink ? frame->linkType : skips.unknownLink;
        }
        ++summary.frames;
        if (summary.frames % 65'536 == 0 && progress && !progress(file.progress()))
            return fail(Text::tr("Cancelled."));
    }
    if (summary.frames > 0 && skips[Skip::UnknownLink] == summary.frames)
        return fail(Text::tr("%1 holds frames of the link type %2. Meshdeck reads Ethernet, Linux cooked, raw IP, "
                             "loopback and IEEE 802.15.4.")
                        .arg(path, QString::number(skips.unknownLink)));

    skips[Skip::Fragment] = unwrapper.unusedFragments();
    QStringList sentences;
    if (const QString damage = file.problem().isEmpty() ? reader->damage : file.problem(); !damage.isEmpty())
        sentences << Text::tr("%1 is cut off or damaged after packet %2 (%3). What came before is used.")
                         .arg(path, formatCount(summary.frames), damage);
    else if (summary.frames == 0)
        sentences << Text::tr("%1 has no packets.").arg(path);
    sentences << sentenceOf(skips);
    if (unwrapper.packetsWithoutPrefix() > 0)
        sentences << Text::tr("Some addresses are shown without their prefix, which 6LoWPAN has left to a context.");
    summary.warning = sentences.join(' ').trimmed();
    return summary;
}

} // namespace meshdeck::capture

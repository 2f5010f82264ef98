#include "models/views/compression_format.h"

#include "models/views/display.h"

#include <QLocale>
#include <ranges>

namespace meshdeck::views {

namespace {

QString shareSaved(std::uint64_t before, std::uint64_t after)
{
    return before == 0 ? "–"
                       : Text::tr("%1%").arg(QLocale().toString(
                             100 - 100 * static_cast<double>(after) / static_cast<double>(before), 'f', 0));
}

QString shrinking(std::uint64_t before, std::uint64_t after)
{
    return Text::tr("%1 → %2 bytes, %3 saved").arg(formatCount(before), formatCount(after), shareSaved(before, after));
}

} // namespace

Fact rowOf(const schc::Finding& finding)
{
    return {.cells = {printable(finding.text)},
            .mark = finding.kind == schc::Finding::Kind::Note ? api::Device::UNHEARD : api::Device::DOWN};
}

QString usersOf(const api::RuleSetSummary& set)
{
    QStringList users;
    for (const std::string& group : set.groups())
        users << Text::tr("the group %1").arg(shown(group));
    if (set.devices() > 0)
        users << Text::tr("%Ln device(s)", nullptr, static_cast<int>(set.devices()));
    if (set.is_default())
        users << Text::tr("every device without a set");
    return users.isEmpty() ? Text::tr("no device") : users.join(", ");
}

QStringList partHeader()
{
    return {Text::tr("Field"), Text::tr("Value"), Text::tr("How"), Text::tr("Bits"), Text::tr("Sent")};
}

Fact rowOf(const schc::Explained& part)
{
    return {{part.name, printable(part.value.left(48)), printable(part.how.left(48)), QString::number(part.piece.bits),
             part.bits}};
}

std::vector<Fact> trialsOf(const schc::Codec& codec, schc::Direction direction, ByteView packet)
{
    std::multimap<std::size_t, Fact> trials;
    for (std::size_t index = 0; const schc::Rule& rule : codec.set().rules) {
        const Result<std::size_t> bits = tryRule(codec, index++, direction, packet);
        const QString verdict = bits ? Text::tr("Matches, in %Ln bit(s).", nullptr, static_cast<int>(*bits))
                                     : printable(bits.error().message);
        trials.emplace(bits.value_or(SIZE_MAX), Fact{{rule.id.toString(), verdict},
                                                     titleOf(rule) + ": " + verdict,
                                                     {},
                                                     bits ? api::Device::UP : api::Device::UNHEARD});
    }
    const auto rows = trials | std::views::values;
    return {rows.begin(), rows.end()};
}

std::vector<Fact> factsOf(const schc::Outcome& outcome)
{
    std::vector<Fact> facts{{{Text::tr("Messages"), formatCount(outcome.messages)}},
                            {{Text::tr("Whole messages"), shrinking(outcome.bytesBefore, outcome.bytesAfter)}},
                            {{Text::tr("Without payloads"), shrinking(outcome.bytesBefore - outcome.payloadBytes,
                                                                      outcome.bytesAfter - outcome.payloadBytes)}},
                            {{Text::tr("Without IDs and tokens too"),
                              shrinking(outcome.headerBitsBefore / 8, (outcome.headerBitsAfter + 7) / 8)}},
                            {{Text::tr("Left uncompressed"), formatCount(outcome.uncompressed)}}};
    if (outcome.altered > 0)
        facts.push_back({{Text::tr("Not restored"), formatCount(outcome.altered)}});
    return facts;
}

QStringList savingHeader()
{
    return {Text::tr("Rule set"), Text::tr("Messages"), Text::tr("Bytes before"),
            Text::tr("After"),    Text::tr("Saved"),    Text::tr("Of the headers")};
}

Fact rowOf(const api::Saving& saving)
{
    return {
        {shown(saving.key()), shown(saving.name()).left(60), shown(saving.rule_set()), formatCount(saving.messages()),
         formatCount(saving.bytes_before()), formatCount(saving.bytes_after()),
         shareSaved(saving.bytes_before(), saving.bytes_after()),
         shareSaved(saving.bytes_before() - saving.payload_bytes(), saving.bytes_after() - saving.payload_bytes())}};
}

QString summaryOf(const api::GetSavings::Reply& savings)
{
    const api::Saving& total = savings.total();
    if (total.messages() == 0)
        return savings.address().empty() ? Text::tr("The SCHC endpoint is off. Its address is the setting “schc”.")
                                         : Text::tr("No device has sent SCHC to %1 since the service started.")
                                               .arg(toText(savings.address()));
    return Text::tr("%1 messages of %Ln device(s). Headers: %2. With payloads: %3.", nullptr,
                    static_cast<int>(savings.device_count()))
        .arg(formatCount(total.messages()),
             shrinking(total.bytes_before() - total.payload_bytes(), total.bytes_after() - total.payload_bytes()),
             shrinking(total.bytes_before(), total.bytes_after()));
}

QString failuresOf(const api::GetSavings::Reply& savings)
{
    return savings.failures() == 0 ? QString()
                                   : Text::tr("Packets dropped: %1. The last was of %2")
                                         .arg(formatCount(savings.failures()), shown(savings.last_failure()));
}

} // namespace meshdeck::views

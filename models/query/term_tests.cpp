#include "models/query/term_tests.h"

#include "models/base/listing.h"
#include "models/base/text.h"

#include <QRegularExpression>

#include <set>

namespace meshdeck::query {
namespace {

/// So that `6.9`, `6.9.0` and `v6.9` are one version.
QStringView significantPart(QStringView version)
{
    if (version.size() > 1 && version.front().toLower() == u'v' && version[1].isDigit())
        version = version.sliced(1);
    while (version.endsWith(u".0"))
        version.chop(2);
    return version;
}

/// The digits of an EID or a part of one, however it was written; empty if the text cannot be one.
QString eidDigits(QString text)
{
    static const QRegularExpression separators("^0x|[:.\\- ]", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digits("^[0-9A-F*]+$");
    text = text.remove(separators).toUpper();
    return digits.match(text).hasMatch() ? text : QString();
}

} // namespace

bool holds(Comparison comparison, std::weak_ordering order)
{
    switch (comparison) {
    case Comparison::Less: return order < 0;
    case Comparison::LessOrEqual: return order <= 0;
    case Comparison::Greater: return order > 0;
    case Comparison::GreaterOrEqual: return order >= 0;
    default: return order == 0;
    }
}

std::function<bool(QStringView)> patternOf(const Operand& operand)
{
    const QStringList parts =
        operand.term.comparison == Comparison::Equal ? QStringList(operand.value) : operand.value.split('*');
    return [parts](QStringView text) {
        if (parts.size() == 1)
            return text.size() == parts.front().size() && text.compare(parts.front(), Qt::CaseInsensitive) == 0;
        if (!text.startsWith(parts.front(), Qt::CaseInsensitive))
            return false;
        text = text.sliced(parts.front().size());
        for (qsizetype i = 1; i + 1 < parts.size(); ++i) {
            const qsizetype at = text.indexOf(parts[i], 0, Qt::CaseInsensitive);
            if (at < 0)
                return false;
            text = text.sliced(at + parts[i].size());
        }
        return parts.back().isEmpty() || text.endsWith(parts.back(), Qt::CaseInsensitive);
    };
}

Result<int> wholeNumberOf(const Operand& operand)
{
    bool valid = false;
    const int number = operand.value.toInt(&valid, operand.value.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!valid)
        return fail(Text::tr("“%1” needs a whole number.").arg(operand.term.text));
    return number;
}

Result<Test> stateTest(const Operand& operand)
{
    static const QStringList names{"unheard", "registering", "up", "down", "retired"};
    const qsizetype index = names.indexOf(operand.value.toLower());
    if (index < 0)
        return fail(Text::tr("“%1” is not a state. The states are %2.").arg(operand.value, names.join(", ")));
    return [index](const fleet::Device& device) {
        return (device.retired ? qsizetype{fleet::stateCount} : static_cast<qsizetype>(device.state)) == index;
    };
}

Result<Test> firmwareTest(const Operand& operand)
{
    if (operand.term.comparison == Comparison::Matches) {
        return [whole = patternOf(operand),
                family = patternOf({operand.term, operand.value + ".*"})](const fleet::Device& device) {
            const QString& version = device.runs().firmware;
            return !version.isEmpty() && (whole(version) || family(version));
        };
    }
    return [comparison = operand.term.comparison,
            wanted = significantPart(operand.value).toString()](const fleet::Device& device) {
        const QString& version = device.runs().firmware;
        return !version.isEmpty() && holds(comparison, naturalCompare(significantPart(version), wanted));
    };
}

Result<Test> seenTest(const Operand& operand)
{
    if (!operand.isOrdering()) {
        if (operand.value.compare("never", Qt::CaseInsensitive) == 0)
            return [](const fleet::Device& device) { return !device.wasHeard(); };
        return fail(Text::tr("Write seen>2h for silent devices, seen<5m for recent ones, or seen:never."));
    }
    const auto age = parseDuration(operand.value);
    if (!age)
        return fail(age);
    return [comparison = operand.term.comparison, since = operand.now - *age](const fleet::Device& device) {
        return device.wasHeard() && holds(comparison, since <=> device.lastSeen);
    };
}

Result<Test> eidTest(const Operand& operand)
{
    if (operand.value.contains('*'))
        return textTest({operand.term, eidDigits(operand.value)},
                        [](const fleet::Device& device) { return device.eid.toString(); });
    return Eui64::parse(operand.value).map([](Eui64 eid) {
        return Test([eid](const fleet::Device& device) { return device.eid == eid; });
    });
}

QString addressOf(const fleet::Device& device)
{
    return device.wasHeard() ? device.endpoint.address.toString() : QString();
}

Result<Test> addressTest(const Operand& operand)
{
    if (operand.value.contains('*'))
        return textTest(operand, addressOf);
    const auto network = IpAddress::parse(operand.value.section('/', 0, 0));
    const unsigned skipped = network && network->isV4() ? 96 : 0;
    bool valid = true;
    const unsigned given = operand.value.contains('/') ? operand.value.section('/', 1).toUInt(&valid) : 128 - skipped;
    if (!network || !valid || given > 128 - skipped)
        return fail(Text::tr("“%1” is not an address or a network such as 2001:db8::/64.").arg(operand.value));
    return [prefix = network->bytes, bits = skipped + given](const fleet::Device& device) {
        const auto& address = device.endpoint.address.bytes;
        return device.wasHeard() && std::equal(prefix.begin(), prefix.begin() + bits / 8, address.begin()) &&
               (bits % 8 == 0 || (prefix[bits / 8] ^ address[bits / 8]) >> (8 - bits % 8) == 0);
    };
}

Result<Test> labelTest(const Operand& operand)
{
    return [pattern = patternOf(operand)](const fleet::Device& device) {
        return std::ranges::any_of(device.labels, pattern);
    };
}

std::set<std::uint32_t> groupsNamedBy(const Operand& operand)
{
    std::set<std::uint32_t> ids;
    for (const auto& [id, group] : operand.groups->all()) {
        if (patternOf(operand)(group.name) || operand.value == QString::number(id))
            ids.insert(id);
    }
    return ids;
}

Result<Test> groupTest(const Operand& operand)
{
    if (!operand.groups)
        return Test();
    const std::set<std::uint32_t> ids = groupsNamedBy(operand);
    if (ids.empty()) // Negated, a misspelt name would select the whole fleet.
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(operand.value));
    return [ids](const fleet::Device& device) { return ids.contains(device.groups.configuration); };
}

Result<Test> configTest(const Operand& operand)
{
    const qsizetype wanted = QStringList{"ok", "differs", "refused"}.indexOf(operand.value.toLower());
    if (wanted < 0)
        return fail(Text::tr("Write config:ok, config:differs or config:refused."));
    if (!operand.groups)
        return Test();
    return [groups = std::make_shared<const fleet::ConfigGroups>(*operand.groups),
            fit = static_cast<fleet::ConfigSync>(wanted)](const fleet::Device& device) {
        const fleet::ConfigSync own = groups->syncOf(device);
        return own == fit || (fit == fleet::ConfigSync::Differs && own == fleet::ConfigSync::Refused);
    };
}

Result<Test> incidentTest(const Operand& operand)
{
    const std::uint64_t id = operand.value.toULongLong();
    if (id == 0)
        return fail(Text::tr("“%1” needs a whole number.").arg(operand.term.text));
    return [id](const fleet::Device& device) { return device.incident == id; };
}

Result<Test> sleepyTest(const Operand& operand)
{
    const QString wanted = operand.value.toLower();
    if (wanted != "yes" && wanted != "no")
        return fail(Text::tr("Write sleepy:yes or sleepy:no."));
    return [sleeps = wanted == "yes"](const fleet::Device& device) { return device.isSleepy == sleeps; };
}

Result<Test> propertyTest(const Operand& operand)
{
    // Devices share their properties' names, so each is only compared once.
    return [pattern = patternOf(operand), wanted = plainKey(operand.term.field.section('.', 1)),
            known = std::make_shared<QHash<QString, bool>>()](const fleet::Device& device) {
        return std::ranges::any_of(device.described().properties, [&](const auto& property) {
            if (!known->contains(property.first))
                known->insert(property.first, plainKey(property.first) == wanted);
            return known->value(property.first) && pattern(property.second);
        });
    };
}

Result<Test> wordTest(const Operand& operand)
{
    static const QRegularExpression addressCharacters("^[0-9a-f:.]+$", QRegularExpression::CaseInsensitiveOption);
    // In 10.0.0.1 or fe80::1 the separators mean an address; only byte pairs mean an EID.
    static const QRegularExpression eidShape("^(0x)?[0-9a-f]+$|^[0-9a-f]{2}([:-][0-9a-f]{2})+$",
                                             QRegularExpression::CaseInsensitiveOption);
    const QString& word = operand.value;
    return [word, digits = eidShape.match(word).hasMatch() ? eidDigits(word).toStdString() : std::string(),
            mayBeAddress = addressCharacters.match(word).hasMatch()](const fleet::Device& device) {
        const std::array<char, 16> eid = device.eid.digits();
        return (!digits.empty() && std::string_view(eid.data(), eid.size()).find(digits) != std::string_view::npos) ||
               device.name.contains(word, Qt::CaseInsensitive) || device.serial.contains(word, Qt::CaseInsensitive) ||
               std::ranges::any_of(
                   device.described().properties,
                   [&](const auto& property) { return property.second.contains(word, Qt::CaseInsensitive); }) ||
               (mayBeAddress && addressOf(device).contains(word, Qt::CaseInsensitive));
    };
}

} // namespace meshdeck::query

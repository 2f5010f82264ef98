#include "models/query/term_tests.h"

#include "models/base/listing.h"
#include "models/base/text.h"

#include <QRegularExpression>

#include <absl/container/flat_hash_map.h>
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

/// Remembers what a test has said of each interned value.
template <typename Value>
class Verdicts {
public:
    explicit Verdicts(std::function<bool(const Value&)> test) : m_test(std::move(test)) {}

    bool of(const Interned<Value>& value)
    {
        auto known = m_known.find(&*value);
        if (known == m_known.end())
            known = m_known.try_emplace(&*value, value, m_test(*value)).first;
        return known->second.second;
    }

private:
    std::function<bool(const Value&)> m_test;
    /// It holds on to each value, so that no other can get its address.
    absl::flat_hash_map<const Value*, std::pair<Interned<Value>, bool>> m_known;
};

/// Looks for a word in all that people search a device by.
class WordSearch {
public:
    WordSearch(const QString& word, const QString& eidDigits, bool mayBeAddress)
        : m_word(word), m_eidDigits(eidDigits), m_mayBeEid(!eidDigits.isEmpty()), m_mayBeAddress(mayBeAddress)
    {
    }

    bool operator()(const fleet::Device& device)
    {
        return (m_mayBeEid && isInEid(device.eid)) || m_word.isIn(device.description.texts()) ||
               m_word.isIn(device.serial.utf8()) ||
               (m_mayBeAddress && device.wasHeard() && m_word.isIn(device.endpoint.address.format(m_address)));
    }

private:
    bool isInEid(Eui64 eid)
    {
        const std::array<char, 16> digits = eid.digits();
        return m_eidDigits.isIn({digits.data(), digits.size()});
    }

    WordFinder m_word;
    WordFinder m_eidDigits;
    bool m_mayBeEid;
    bool m_mayBeAddress;
    IpAddress::TextBuffer m_address{};
};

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

TextPattern::TextPattern(const Operand& operand)
{
    const QString folded = operand.value.toCaseFolded();
    for (const QString& part : operand.term.comparison == Comparison::Equal ? QStringList(folded) : folded.split('*'))
        m_parts.push_back(part.toStdString());
}

bool TextPattern::matches(std::string_view utf8)
{
    std::string_view text = m_folder.fold(utf8);
    if (m_parts.size() == 1)
        return text == m_parts.front();
    if (!text.starts_with(m_parts.front()))
        return false;
    text.remove_prefix(m_parts.front().size());
    for (const std::string& part : std::span(m_parts).subspan(1, m_parts.size() - 2)) {
        const std::size_t at = text.find(part);
        if (at == std::string_view::npos)
            return false;
        text.remove_prefix(at + part.size());
    }
    return text.ends_with(m_parts.back());
}

Test productTest(std::function<bool(const fleet::Product&)> test)
{
    return [verdicts = Verdicts(std::move(test))](const fleet::Device& device) mutable {
        return verdicts.of(device.product);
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
        return productTest([whole = TextPattern(operand), family = TextPattern({operand.term, operand.value + ".*"})](
                               const fleet::Product& product) mutable {
            return !product.firmware.isEmpty() && (whole.matches(product.firmware) || family.matches(product.firmware));
        });
    }
    return productTest([comparison = operand.term.comparison,
                        wanted = significantPart(operand.value).toString()](const fleet::Product& product) {
        return !product.firmware.isEmpty() &&
               holds(comparison, naturalCompare(significantPart(product.firmware), wanted));
    });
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
        return [pattern = TextPattern({operand.term, eidDigits(operand.value)})](const fleet::Device& device) mutable {
            const std::array<char, 16> digits = device.eid.digits();
            return pattern.matches(std::string_view(digits.data(), digits.size()));
        };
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
        return [pattern = TextPattern(operand), text = IpAddress::TextBuffer()](const fleet::Device& device) mutable {
            return device.wasHeard() && pattern.matches(device.endpoint.address.format(text));
        };
    const auto network = IpAddress::parse(operand.value.section('/', 0, 0));
    const unsigned skipped = network && network->isV4() ? 96 : 0;
    bool valid = true;
    const unsigned given = operand.value.contains('/') ? operand.value.section('/', 1).toUInt(&valid) : 128 - skipped;
    if (!network || !valid || given > 128 - skipped)
        return fail(Text::tr("“%1” is not an address or a network such as 2001:db8::/64. For a street address from the "
                             "inventory, write prop.address:\"*%1*\".")
                        .arg(operand.value));
    return [prefix = network->bytes, bits = skipped + given](const fleet::Device& device) {
        const auto& address = device.endpoint.address.bytes;
        return device.wasHeard() && std::equal(prefix.begin(), prefix.begin() + bits / 8, address.begin()) &&
               (bits % 8 == 0 || (prefix[bits / 8] ^ address[bits / 8]) >> (8 - bits % 8) == 0);
    };
}

Result<Test> labelTest(const Operand& operand)
{
    Verdicts<QStringList> verdicts([pattern = TextPattern(operand)](const QStringList& labels) mutable {
        return std::ranges::any_of(labels, [&](const QString& label) { return pattern.matches(label); });
    });
    return [verdicts](const fleet::Device& device) mutable { return verdicts.of(device.description.labels()); };
}

std::set<std::uint32_t> groupsNamedBy(const Operand& operand, const fleet::ConfigGroups& groups)
{
    std::set<std::uint32_t> ids;
    for (const auto& [id, group] : groups.all()) {
        if (TextPattern(operand).matches(group.name) || operand.value == QString::number(id))
            ids.insert(id);
    }
    return ids;
}

Result<Test> groupTest(const Operand& operand)
{
    if (!operand.names)
        return Test();
    const std::set<std::uint32_t> ids = groupsNamedBy(operand, operand.names->groups);
    if (ids.empty()) // Negated, a misspelt name would select the whole fleet.
        return fail(ErrorCode::NotFound, Text::tr("There is no group “%1”.").arg(operand.value));
    return [ids](const fleet::Device& device) { return ids.contains(device.setup->groups.configuration); };
}

Result<Test> configTest(const Operand& operand)
{
    const qsizetype wanted = QStringList{"ok", "differs", "refused"}.indexOf(operand.value.toLower());
    if (wanted < 0)
        return fail(Text::tr("Write config:ok, config:differs or config:refused."));
    if (!operand.names)
        return Test();
    return [groups = std::make_shared<const fleet::ConfigGroups>(operand.names->groups),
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

Result<Test> yesOrNoTest(const Operand& operand, bool (*isSo)(const fleet::Device&))
{
    const QString wanted = operand.value.toLower();
    if (wanted != "yes" && wanted != "no")
        return fail(Text::tr("Write %1:yes or %1:no.").arg(operand.term.field));
    return [isSo, yes = wanted == "yes"](const fleet::Device& device) { return isSo(device) == yes; };
}

Result<Test> sleepyTest(const Operand& operand)
{
    return yesOrNoTest(operand, [](const fleet::Device& device) { return device.isSleepy; });
}

Result<Test> propertyTest(const Operand& operand)
{
    // Devices have the same few properties, so each name is only compared once.
    return [pattern = TextPattern(operand), wanted = plainKey(operand.term.field.section('.', 1)),
            isWanted = absl::flat_hash_map<std::string, bool>()](const fleet::Device& device) mutable {
        return device.description.anyProperty([&](std::string_view name, std::string_view value) {
            const auto [known, isNew] = isWanted.try_emplace(absl::string_view(name.data(), name.size()));
            if (isNew)
                known->second = plainKey(toText(name)) == wanted;
            return known->second && pattern.matches(value);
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
    return WordSearch(word, eidShape.match(word).hasMatch() ? eidDigits(word) : QString(),
                      addressCharacters.match(word).hasMatch());
}

} // namespace meshdeck::query

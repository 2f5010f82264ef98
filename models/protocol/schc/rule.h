#pragma once

#include "models/protocol/schc/fields.h"

#include <QJsonObject>

namespace meshdeck::schc {

/// Up is from the device.
enum class Direction : std::uint8_t { Up, Down };
inline constexpr std::array<Direction, 2> bothDirections{Direction::Up, Direction::Down};

enum class Operator : std::uint8_t { Equal, Ignore, Msb, MatchMapping };
enum class Action : std::uint8_t { NotSent, ValueSent, MappingSent, Lsb, Compute, DevIid, AppIid };

struct Length {
    enum class Form : std::uint8_t { Bits, Variable, OfToken };

    Form form = Form::Variable;
    unsigned bits = 0;

    /// What a field has if a rule does not say.
    static Length of(Field field);
    bool operator==(const Length&) const = default;
};

/// A field description (RFC 8724 §7.1).
struct Entry {
    Field field{};
    Length length;
    unsigned position = 1;              ///< 0 for any.
    std::optional<Direction> direction; ///< Empty for both.
    std::vector<Bytes> targets;         ///< A number has no leading zeros, so 0 is empty.
    Operator match = Operator::Ignore;
    unsigned msb = 0;
    Action action = Action::ValueSent;
    QJsonObject extra; ///< What else the file says, which is written back. So it is for rules and sets.

    [[nodiscard]] bool appliesTo(Direction way) const { return direction.value_or(way) == way; }
    bool operator==(const Entry&) const = default;
};

struct RuleId {
    std::uint32_t value = 0;
    unsigned bits = 0;

    /// `5/3`: the value and the length.
    [[nodiscard]] QString toString() const { return QString("%1/%2").arg(value).arg(bits); }
    static Result<RuleId> parse(const QString& text);
    static Result<RuleId> of(qint64 value, qint64 bits);
    [[nodiscard]] bool isPrefixOf(const RuleId& other) const
    {
        return bits <= other.bits && std::uint64_t{other.value} >> (other.bits - bits) == value;
    }
    auto operator<=>(const RuleId&) const = default;
};

enum class Nature : std::uint8_t {
    Compression,
    NoCompression,
    Fragmentation,
    Unusable, ///< A compression rule with a field that Meshdeck does not know.
};

struct Rule {
    static constexpr std::size_t maxEntries = 200;

    RuleId id;
    Nature nature = Nature::Compression;
    QString description;
    std::vector<Entry> entries;
    QJsonObject extra; ///< All that a fragmentation rule or an unusable one says is here.
    QString whyUnusable;

    bool operator==(const Rule&) const = default;
};

enum class Dialect : std::uint8_t { OpenSchc, Rfc9363 };

struct RuleSet {
    static constexpr std::size_t maxRules = 512;
    static constexpr qint64 maxFileSize = 4 << 20;

    std::vector<Rule> rules;
    Dialect dialect = Dialect::OpenSchc; ///< Of the file that the extras are from.
    QJsonObject extra;

    /// One that is no prefix of another, nor the other way round; the shortest of at least eight bits.
    [[nodiscard]] std::optional<RuleId> freeId() const;
    bool operator==(const RuleSet&) const = default;
};

/// As RFC 8724 spells them, in the order of the enums.
QStringList operatorNames();
QStringList actionNames();
QString nameOf(Direction direction);
/// Such as `COAP.Uri-Path 2`, with the position unless that is 1.
QString titleOf(Field field, unsigned position);
/// Its description, or else what kind of rule it is.
QString titleOf(const Rule& rule);

} // namespace meshdeck::schc

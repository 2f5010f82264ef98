#include "models/query/field_type.h"

#include <QtEndian>
#include <bit>

namespace meshdeck::query {
namespace {

using fleet::ConfigGroups;
using fleet::Device;
using Key = std::optional<std::int64_t>;

/// Keeps the order of unsigned values.
std::int64_t toSigned(std::uint64_t value)
{
    return static_cast<std::int64_t>(value ^ (std::uint64_t{1} << 63));
}

} // namespace

FieldType productField(QString fleet::Product::* text)
{
    const auto value = [text](const Device& device, const ConfigGroups&) { return device.runs().*text; };
    const auto test = [text](const Operand& operand) {
        return productTest([text, pattern = TextPattern(operand)](const fleet::Product& product) mutable {
            return !(product.*text).isEmpty() && pattern.matches(product.*text);
        });
    };
    const auto key = [text](const Device& device) { return (device.runs().*text).isEmpty() ? Key() : Key(0); };
    const auto compare = [text](const Device& a, const Device& b) {
        return a.product == b.product ? std::weak_ordering::equivalent : naturalCompare(a.runs().*text, b.runs().*text);
    };
    const auto code = [](const Device& device) { return std::bit_cast<std::uint64_t>(&device.runs()); };
    return {.value = value, .test = test, .order = {key, compare}, .code = code};
}

FieldType degreesField(double geo::Position::* part)
{
    return {[part](const Device& device, const ConfigGroups&) {
        const std::optional<geo::Position> position = device.description.position();
        return position ? Value(*position.*part) : Value();
    }};
}

FieldType troubleField(fleet::Trouble kind)
{
    return numberField([kind](const Device& device) { return device.wasHeard() ? Key(device.recent(kind)) : Key(); });
}

FieldType stateField()
{
    static constexpr std::array words{"unheard", "registering", "up", "down"};
    static constexpr std::array troubleFirst{2, 1, 3, 0};
    const auto value = [](const Device& device, const ConfigGroups&) {
        return Enumerator{static_cast<int>(device.state), words[static_cast<std::size_t>(device.state)]};
    };
    const auto key = [](const Device& device) { return Key(troubleFirst[static_cast<std::size_t>(device.state)]); };
    return {.value = value, .test = stateTest, .order = {key}};
}

FieldType eidField()
{
    return {.value = [](const Device& device, const ConfigGroups&) { return device.eid; },
            .test = eidTest,
            .order = {[](const Device& device) { return Key(toSigned(device.eid.value)); }}};
}

FieldType firmwareField()
{
    FieldType type = productField(&fleet::Product::firmware);
    type.test = firmwareTest;
    type.isOrdered = true;
    return type;
}

FieldType lastSeenField()
{
    const auto value = [](const Device& device, const ConfigGroups&) {
        return device.wasHeard() ? Value(device.lastSeen) : Value();
    };
    const auto newestFirst = [](const Device& device) {
        return device.wasHeard() ? Key(-unixMillis(device.lastSeen)) : Key();
    };
    return {.value = value, .test = seenTest, .isOrdered = true, .order = {newestFirst}};
}

FieldType addressField()
{
    const auto halfOf = [](const Device& device, std::size_t start) {
        return qFromBigEndian<quint64>(&device.endpoint.address.bytes[start]);
    };
    const auto firstHalf = [halfOf](const Device& device) {
        return device.wasHeard() ? Key(toSigned(halfOf(device, 0))) : Key();
    };
    const auto compare = [halfOf](const Device& a, const Device& b) { return halfOf(a, 8) <=> halfOf(b, 8); };
    return {.value = [](const Device& device, const ConfigGroups&) { return addressOf(device); },
            .test = addressTest,
            .order = {firstHalf, compare}};
}

FieldType labelsField()
{
    const auto key = [](const Device& device) { return device.labels().isEmpty() ? Key() : Key(0); };
    const auto byFirst = [](const Device& a, const Device& b) {
        const bool areSame = a.description.labels() == b.description.labels();
        return areSame ? std::weak_ordering::equivalent : naturalCompare(a.labels().front(), b.labels().front());
    };
    return {.value = [](const Device& device, const ConfigGroups&) { return device.labels(); },
            .test = labelTest,
            .order = {key, byFirst}};
}

FieldType groupField()
{
    return {[](const Device& device, const ConfigGroups& groups) { return groups.of(device).name; }, groupTest};
}

FieldType retiredField()
{
    return {[](const Device& device, const ConfigGroups&) { return device.retired; }};
}

FieldType sleepyField()
{
    return {[](const Device& device, const ConfigGroups&) { return bool{device.isSleepy}; }, sleepyTest};
}

FieldType configField()
{
    static constexpr std::array words{"ok", "differs", "refused"};
    const auto value = [](const Device& device, const ConfigGroups& groups) {
        const fleet::ConfigSync fit = groups.syncOf(device);
        return Enumerator{static_cast<int>(fit), words[static_cast<std::size_t>(fit)]};
    };
    return {value, configTest};
}

FieldType incidentField()
{
    const auto value = [](const Device& device, const ConfigGroups&) {
        const bool isOpen = device.incident != 0 && device.loggedState() == fleet::State::Down;
        return isOpen ? Value(static_cast<std::int64_t>(device.incident)) : Value();
    };
    return {value, incidentTest};
}

} // namespace meshdeck::query

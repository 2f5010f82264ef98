#pragma once

#include "models/base/text.h"
#include "models/query/term_tests.h"

#include <variant>

namespace meshdeck::query {

/// A value of an enum: its number in the API, and its word in files.
struct Enumerator {
    int number = 0;
    const char* word = "";
};

/// `std::monostate` if the device has no value.
using Value =
    std::variant<std::monostate, bool, std::int64_t, double, Instant, Eui64, Enumerator, QString, QStringList>;

/// How devices are sorted by a field.
struct Ordering {
    /// Compared first. It is empty for a device without a value.
    std::function<std::optional<std::int64_t>(const fleet::Device&)> key;
    /// For devices whose keys are equal. May be null.
    std::function<std::weak_ordering(const fleet::Device&, const fleet::Device&)> compare;
};

/// What can be done with a field. What is null cannot.
struct FieldType {
    std::function<Value(const fleet::Device&, const fleet::ConfigGroups&)> value;
    std::function<Result<Test>(const Operand&)> test;
    bool isOrdered = false; ///< A filter can compare it with < and >.
    Ordering order;
    /// Devices that have the same code have the same value. It is far cheaper than the value, and may be null.
    std::function<std::uint64_t(const fleet::Device&)> code;
    bool readsDescription = false; ///< That is outside the row, so a scan prefetches it.
};

// These take a function that reads the device. They are templates, so that a scan of the fleet has it inlined.

/// `get` gives UTF-8 as a `std::string_view`.
template <typename Get>
FieldType textField(Get get)
{
    return {
        .value = [get](const fleet::Device& device, const fleet::ConfigGroups&) { return toText(get(device)); },
        .test = [get](const Operand& operand) { return textTest(operand, get); },
        .order = {[get](const fleet::Device& device) {
                      return get(device).empty() ? std::nullopt : std::optional<std::int64_t>(0);
                  },
                  [get](const fleet::Device& a, const fleet::Device& b) { return naturalCompare(get(a), get(b)); }}};
}

/// `get` gives an `OptionalInt`, or a `std::optional` of a whole number.
template <typename Get>
FieldType numberField(Get get)
{
    const auto value = [get](const fleet::Device& device, const fleet::ConfigGroups&) {
        const auto number = get(device);
        return number ? Value(std::int64_t{*number}) : Value();
    };
    const auto test = [get](const Operand& operand) -> Result<Test> {
        const Result<int> wanted = wholeNumberOf(operand);
        if (!wanted)
            return fail(wanted);
        return [get, comparison = operand.term.comparison, wanted = *wanted](const fleet::Device& device) {
            const auto number = get(device);
            return number && holds(comparison, *number <=> wanted);
        };
    };
    const auto key = [get](const fleet::Device& device) {
        const auto number = get(device);
        return number ? std::optional<std::int64_t>(*number) : std::nullopt;
    };
    const auto code = [key](const fleet::Device& device) {
        return static_cast<std::uint64_t>(key(device).value_or(INT64_MIN));
    };
    return {value, test, true, {key}, code};
}

[[nodiscard]] inline FieldType described(FieldType type)
{
    type.readsDescription = true;
    return type;
}

[[nodiscard]] FieldType productField(QString fleet::Product::* text);
[[nodiscard]] FieldType degreesField(double geo::Position::* part);
[[nodiscard]] FieldType troubleField(fleet::Trouble kind);

// Each of these is the type of one field.
[[nodiscard]] FieldType stateField();
[[nodiscard]] FieldType eidField();
[[nodiscard]] FieldType firmwareField();
[[nodiscard]] FieldType lastSeenField();
[[nodiscard]] FieldType addressField();
[[nodiscard]] FieldType labelsField();
[[nodiscard]] FieldType groupField();
[[nodiscard]] FieldType retiredField();
[[nodiscard]] FieldType sleepyField();
[[nodiscard]] FieldType configField();
[[nodiscard]] FieldType incidentField();

} // namespace meshdeck::query

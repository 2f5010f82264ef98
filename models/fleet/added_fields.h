#pragma once

#include "models/fleet/field_values.h"
#include "models/protocol/csmp/value_path.h"

namespace meshdeck::fleet {

/// What a new value of a field has told.
struct FieldReading {
    std::uint32_t field = 0;
    double amount = 0; ///< A gauge's value, or a counter's increase.
    Seconds over{};    ///< The time of that increase; 0 for a gauge.
};

using FieldReadings = absl::InlinedVector<FieldReading, 2>;

/// A number of a TLV, or a reading of an observed resource, that the operator has made a field. See docs/fields.md.
struct AddedField {
    enum class Pick { First = 1, Last, Min, Max, Sum };

    std::uint32_t id = 0; ///< Also its metric in the history.
    QString name;
    QString unit;
    bool isCounter = false;
    double scale = 1;
    Pick pick = Pick::First;
    std::optional<csmp::ValuePath> path;
    QString reading; ///< If it has no path.

    /// Whether an observed reading of this name is meant. SenML's base name, which tells the device, may be left out.
    [[nodiscard]] bool takesReading(const QString& observed) const;
    /// Keeps the value. A counter's first value gives no reading.
    std::optional<FieldReading> note(FieldValues& values, double told, Instant now) const;
};

class AddedFields {
public:
    static constexpr std::size_t maxFields = 32;
    static constexpr std::uint32_t firstId = 32; ///< The metrics below it are built in.

    AddedFields() = default;
    explicit AddedFields(std::vector<AddedField> fields) : m_fields(std::move(fields)) {}

    [[nodiscard]] const std::vector<AddedField>& all() const { return m_fields; }
    /// Null if there is none.
    [[nodiscard]] const AddedField* find(const QString& name) const;
    [[nodiscard]] Result<AddedField> require(const QString& name) const;

    /// Keeps what the TLVs tell, and drops the values of fields that have been removed.
    FieldReadings read(std::span<const csmp::TlvView> tlvs, FieldValues& values, Instant now) const;

private:
    std::vector<AddedField> m_fields;
};

} // namespace meshdeck::fleet

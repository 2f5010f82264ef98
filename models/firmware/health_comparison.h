#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/time.h"

#include <array>
#include <optional>
#include <vector>

namespace meshdeck::firmware {

/// Compares updated devices with controls, which are like devices that are not updated yet, and with their own past.
/// Each event is weighed against the devices of its stratum at that moment, so what strikes both alike cancels out.
/// "The health gate" in docs/firmware.md has the method.
class HealthComparison {
public:
    enum class Role : std::uint8_t { None, Control, Updated };

    /// The first measures are counted, and the others are levels. Both are in the order of `api::Health::Measure`.
    static constexpr std::size_t countedMeasures = 3;
    static constexpr std::size_t levelMeasures = 2;

    static constexpr std::size_t maxFields = 4;

    /// An added field that is judged too. A counter is counted, and a gauge is a level.
    struct Field {
        std::string name;
        bool isCounter = false;
        bool isLowWorse = false;
    };

    /// What has happened to a device between two of its reports.
    struct Interval {
        std::array<int, countedMeasures> counts{};
        std::array<double, levelMeasures> levels{};          ///< 0 for one that it does not tell.
        std::array<std::optional<double>, maxFields> fields; ///< A gauge's value, or a counter's increase.
    };

    explicit HealthComparison(std::vector<Field> fields = {});

    /// Gives the device's number. A stratum is a set of devices that share their conditions, such as a PAN.
    std::size_t add(std::size_t stratum);
    [[nodiscard]] Role roleOf(std::size_t device) const { return m_devices[device].role; }
    void setRole(std::size_t device, Role role, Uptime now);
    void note(std::size_t device, const Interval& interval);
    /// For a device whose past is not known.
    void assumePathEtx(std::size_t device, double etx);

    [[nodiscard]] api::Health judge(Uptime now);

private:
    // Each field has a place after the measures of both kinds, and uses one of the two.
    using Counts = std::array<double, countedMeasures + maxFields>;
    static constexpr std::size_t levelPlaces = levelMeasures + maxFields;

    struct Mean {
        double sum = 0;
        double count = 0;

        void add(double value) { *this = {sum + value, count + 1}; }
        [[nodiscard]] double value() const { return sum / count; }
    };
    /// The values that the controls have of a field.
    struct Usual {
        Mean values;
        Mean squares;
    };

    /// What a device has done in one role.
    struct Record {
        Duration time{};
        int reports = 0;
        Counts observed{};
        Counts expected{}; ///< Of a usual control of its stratum, in the same time.
    };
    /// These are of logarithms, so a difference is a ratio. A field's are of its values, which may be negative.
    struct Level {
        Mean baseline; ///< Until the first device was updated.
        Mean change;   ///< From that, since its own update.
        Mean drift;    ///< The change of the controls at those times.
    };
    struct Device {
        std::size_t stratum = 0;
        Role role = Role::None;
        Uptime since{};
        Counts hazardSince{};
        Record asControl;
        Record asUpdated;
        std::array<Level, levelPlaces> levels;
    };
    struct Stratum {
        int controls = 0;
        int updated = 0;
        Counts hazard{}; ///< The events so far of one control that was always there.
        std::array<double, levelPlaces> drift{};
    };
    /// Of the events that fell while their stratum had devices in both roles.
    struct Split {
        double all = 0;
        double ofUpdated = 0;
        double expected = 0; ///< Of the updated ones, by their share of the devices.
    };

    /// Brings its record up to now.
    void settle(Device& device, Uptime now);
    void noteLevel(Device& device, std::size_t level, double value);
    [[nodiscard]] double dispersionOf(std::size_t measure) const;
    [[nodiscard]] api::Health::Measure judgeCount(std::size_t measure) const;
    [[nodiscard]] api::Health::Measure judgeLevel(std::size_t level) const;
    [[nodiscard]] double unitOf(std::size_t level) const;
    [[nodiscard]] api::Health::Measure judgeField(std::size_t field) const;

    std::vector<Device> m_devices;
    std::vector<Stratum> m_strata;
    std::vector<Field> m_fields;
    std::array<Split, countedMeasures + maxFields> m_splits;
    std::array<Usual, maxFields> m_usual;
    bool m_isAnyUpdated = false;
};

} // namespace meshdeck::firmware

#include "models/map/colouring.h"

#include "models/api/phrases.h"
#include "models/query/scan.h"

namespace meshdeck::map {

using Class = api::GetMap::Class;

namespace {

enum AvailabilityClass : std::uint8_t { ThreeNines, TwoNines, BelowTwoNines, NotWatched };

struct AvailabilityGrader {
    monitoring::SilenceCohorts cohorts;
    std::span<std::uint8_t> classes;

    void prefetch(const fleet::Device& device) const { cohorts.counter().prefetch(device.eid); }
    void add(const fleet::Device& device)
    {
        if (const std::optional<double> share = cohorts.availabilityOf(device).share(); share && *share < 0.99)
            classes[device.slot] = BelowTwoNines;
        else if (share)
            classes[device.slot] = *share < 0.999 ? TwoNines : ThreeNines;
    }
};

} // namespace

void Colouring::addClass(const Phrase& label, Class::Look look)
{
    Class& added = legend.emplace_back();
    *added.mutable_label() = api::toMessage(label);
    added.set_look(look);
}

Colouring colourByState()
{
    Colouring colouring;
    colouring.addClass(Text::phrase("Up"), Class::GOOD);
    colouring.addClass(Text::phrase("Registering"), Class::FAIR);
    colouring.addClass(Text::phrase("Down"), Class::BAD);
    colouring.addClass(Text::phrase("Unheard"), Class::NONE);
    colouring.classOf = [](const fleet::Device&, fleet::State state) {
        static constexpr std::array<std::size_t, fleet::stateCount> byState{3, 1, 0, 2};
        return byState[static_cast<std::size_t>(state)];
    };
    return colouring;
}

AvailabilityTable::AvailabilityTable(const fleet::DeviceTable& devices, const monitoring::SilenceCohorts& cohorts)
    : classes(devices.slotCount(), NotWatched)
{
    query::scanInParts(devices, AvailabilityGrader{cohorts, classes});
}

Colouring colourByAvailability(const AvailabilityTable& table)
{
    Colouring colouring;
    colouring.addClass(Text::phrase("99.9% or more"), Class::GOOD);
    colouring.addClass(Text::phrase("99% or more"), Class::FAIR);
    colouring.addClass(Text::phrase("Below 99%"), Class::BAD);
    colouring.addClass(Text::phrase("Not watched"), Class::NONE);
    colouring.classOf = [&table](const fleet::Device& device, fleet::State) -> std::size_t {
        return device.slot < table.classes.size() ? table.classes[device.slot] : std::size_t{NotWatched};
    };
    return colouring;
}

WaveTable::WaveTable(const std::vector<firmware::MemberRecord>& members)
{
    devices.reserve(members.size());
    for (const firmware::MemberRecord& member : members) {
        devices[member.eid] = {member.endedAt, member.wave, member.stage};
        lastWave = std::max(lastWave, member.wave);
    }
}

Colouring colourByWave(const WaveTable& table, Instant time)
{
    const std::uint32_t lastShown = std::min<std::uint32_t>(table.lastWave, Colouring::maxClasses - 4);
    Colouring colouring;
    colouring.addClass(Text::phrase("Canaries"), Class::STEP);
    for (std::uint32_t wave = 1; wave <= lastShown; ++wave) {
        const bool takesTheRest = wave == lastShown && lastShown < table.lastWave;
        colouring.addClass((takesTheRest ? Text::phrase("Wave %1 and later") : Text::phrase("Wave %1")).arg(wave),
                           Class::STEP);
    }
    const std::size_t waiting = colouring.legend.size();
    colouring.addClass(Text::phrase("Not updated yet"), Class::FAIR);
    colouring.addClass(Text::phrase("Failed"), Class::BAD);
    colouring.addClass(Text::phrase("Skipped"), Class::NONE);
    colouring.isShown = [&table](const fleet::Device& device) { return table.devices.contains(device.eid); };
    colouring.prefetch = [&table](const fleet::Device& device) { table.devices.prefetch(device.eid); };
    colouring.classOf = [&table, time, lastShown, waiting](const fleet::Device& device, fleet::State) -> std::size_t {
        const auto found = table.devices.find(device.eid);
        if (found == table.devices.end())
            return waiting + 2;
        const auto& [endedAt, wave, stage] = found->second;
        if (stage < firmware::Stage::Succeeded || endedAt > time)
            return waiting;
        if (stage == firmware::Stage::Succeeded)
            return std::min(wave, lastShown);
        return stage == firmware::Stage::Failed ? waiting + 1 : waiting + 2;
    };
    return colouring;
}

} // namespace meshdeck::map

#include "models/fleet/fleet.h"

#include "models/base/text.h"

#include "models/base/listing.h"
#include "models/fleet/signers.h"
#include <charconv>

namespace meshdeck::fleet {
namespace {

QString fullMessage()
{
    return Text::tr("The inventory is full: it holds at most %1 devices.").arg(formatCount(maxDevices));
}

void merge(MeshPosition& known, const MeshPosition& told)
{
    for (const ReportedNumber& number : reportedNumbers) {
        if (told.*number.member)
            known.*number.member = told.*number.member;
    }
    for (const auto field : {&MeshPosition::interfaceId, &MeshPosition::parent}) {
        if (told.*field != 0)
            known.*field = told.*field;
    }
    if (told.meshInterface != 0)
        known.meshInterface = told.meshInterface;
}

/// What is left for a device to tell when its border router gives its route.
MeshPosition withoutRoute(const MeshPosition& told)
{
    return {.rssi = told.rssi, .pathEtx = told.pathEtx, .meshInterface = told.meshInterface};
}

} // namespace

std::string sessionIdOf(const Device& device)
{
    return Eui64{device.session}.toStdString();
}

Fleet::Fleet(Snapshot snapshot)
    : m_devices(std::move(snapshot.devices)), m_pans(std::move(snapshot.pans)),
      m_lastRegistration(snapshot.lastRegistration), m_lastReport(snapshot.lastReport)
{
    m_bySession.reserve(m_devices.size(), sessionHashOfSlot());
    for (const Device& device : m_devices.all()) {
        if (const Device* later = m_devices.ahead(device))
            m_bySession.prefetch(absl::HashOf(later->session));
        const bool isInRound = device.slot < snapshot.writtenInRound;
        m_tracking.reach(device.slot) = {.loggedState = device.loggedState(),
                                         .round = isInRound ? firstRound : std::uint8_t{0}};
        if (device.session != 0)
            m_bySession.insert(absl::HashOf(device.session), device.slot, sessionHashOfSlot());
        if (device.meshId() != device.eid.interfaceId())
            m_byMeshId[device.meshId()] = device.eid;
    }
}

SlotIndex::HashOf Fleet::sessionHashOfSlot() const
{
    return [this](Slot slot) { return absl::HashOf(m_devices.at(slot)->session); };
}

Slot Fleet::slotOfSession(std::uint64_t session) const
{
    return m_bySession.find(absl::HashOf(session), [&](Slot slot) { return m_devices.at(slot)->session == session; });
}

const Device* Fleet::findBySession(std::string_view sessionId) const
{
    std::uint64_t session = 0;
    if (sessionId.size() != 16 ||
        std::from_chars(sessionId.begin(), sessionId.end(), session, 16).ptr != sessionId.end())
        return nullptr;
    const Slot slot = slotOfSession(session);
    return slot == noSlot ? nullptr : m_devices.at(slot);
}

void Fleet::savePan(const Pan& pan)
{
    m_pans.put(pan);
    m_changes.pans.push_back(pan);
}

std::optional<std::int32_t> Fleet::enterPan(const PanIdentity& told, const Pan* present)
{
    const std::optional<Pan> pan = m_pans.resolve(told, present);
    if (!pan)
        return std::nullopt;
    if (const Pan* known = m_pans.find(pan->number); !known || !known->identity.covers(told))
        savePan(*pan);
    return pan->number;
}

void Fleet::moveToPan(Device& device, std::optional<std::int32_t> number)
{
    device.pan = number;
    m_byAddress.noteNewPan(device);
}

void Fleet::learnPan(Device& device, const DevicePayload& decoded)
{
    if (!device.link.pan || (!decoded.link.pan && !decoded.dodag))
        return;
    const Pan* present = m_pans.find(device.pan);
    PanIdentity told{*device.link.pan, decoded.network, decoded.dodag};
    if (!decoded.link.pan && present)
        told.network = present->identity.network;
    if (present && present->identity.covers(told))
        return;
    moveToPan(device, enterPan(told, present));
}

Device& Fleet::edit(const Device& device)
{
    m_edited.emplace_back(device.eid, device.slot);
    return m_devices.edit(device.slot);
}

Result<> Fleet::add(Eui64 eid)
{
    if (find(eid))
        return {};
    if (m_devices.size() >= maxDevices)
        return fail(ErrorCode::Limit, fullMessage());
    const Slot slot = m_devices.put({.eid = eid}).slot;
    m_tracking.reach(slot) = {};
    m_edited.emplace_back(eid, slot);
    return {};
}

Result<> Fleet::list(std::span<const Listing> listings)
{
    std::size_t count = m_devices.size();
    for (const Listing& listing : listings) {
        if (auto valid = checkListing(listing.eid, listing.name, listing.labels); !valid)
            return valid;
        count += find(listing.eid) ? 0U : 1U;
    }
    if (count > maxDevices)
        return fail(ErrorCode::Limit, fullMessage());
    for (const Listing& listing : listings) {
        std::ignore = add(listing.eid);
        Device& device = edit(listing.eid);
        QStringList labels = Signers::keepingMark(device, listing.labels);
        labels.removeDuplicates();
        rename(device, listing.name, labels);
    }
    return {};
}

void Fleet::remove(Eui64 eid)
{
    const Device* device = find(eid);
    if (!device)
        return;
    m_bySession.erase(absl::HashOf(device->session), device->slot);
    m_byMeshId.erase(device->meshId());
    if (device->description.details() != Details())
        m_changes.details.emplace_back(eid, Description());
    m_byAddress.leave(*device);
    m_devices.remove(eid);
    m_changes.removed.push_back(eid);
    ++m_removals;
}

const Device* Fleet::parentOf(const Device& device) const
{
    const auto other = m_byMeshId.find(device.link.parent);
    const Device* parent =
        find(other != m_byMeshId.end() ? other->second : Eui64{Eui64{device.link.parent}.interfaceId()});
    return parent && parent->eid != device.eid && parent->wasHeard() && parent->meshId() == device.link.parent
               ? parent
               : nullptr;
}

bool Fleet::describe(Eui64 eid, const Details& details)
{
    if (details == find(eid)->description.details())
        return false;
    Device& device = edit(eid);
    device.description = Description(device.name(), device.labels(), details);
    m_changes.details.emplace_back(eid, device.description);
    return true;
}

void Fleet::rename(Device& device, const QString& name, const QStringList& labels)
{
    device.description = Description(name, labels, device.description.details());
}

void Fleet::setRetired(Device& device, bool retired)
{
    device.retired = retired;
    if (!retired)
        return;
    m_bySession.erase(absl::HashOf(device.session), device.slot);
    device.session = 0;
    m_byAddress.leave(device);
    device.endpoint = {};
    device.state = State::Unheard;
    trackingOf(device).checkAt = {};
    device.isRouted = false;
    device.power = Power::On;
}

void Fleet::openSession(Device& device, const std::function<std::uint64_t()>& random)
{
    while (device.session == 0) {
        const std::uint64_t session = random();
        if (session == 0 || slotOfSession(session) != noSlot)
            continue;
        device.session = session;
        m_bySession.insert(absl::HashOf(session), device.slot, sessionHashOfSlot());
    }
}

void Fleet::moveTo(Device& device, const Datagram& datagram)
{
    const Endpoint& endpoint = datagram.peer;
    device.home = datagram.via;
    if (device.endpoint == endpoint)
        return;
    m_byAddress.leave(device);
    device.endpoint = endpoint;
    m_byAddress.enter(device);
    trackingOf(device).identityHoldsTo = {};
}

void Fleet::learnProduct(Device& device, const Heard& heard)
{
    const DevicePayload& decoded = heard.decoded;
    if (!decoded.hardware && !decoded.runningImage)
        return;
    Product product = device.runs();
    if (decoded.hardware) {
        product.model = decoded.hardware->model;
        product.maker = decoded.hardware->maker;
        device.serial = CompactText(decoded.hardware->serial);
        // The running slot is the better witness, but after a restart with another revision it is out of date.
        const bool mayHaveRestarted = heard.kind == MessageKind::Registration || product.imageHash.empty();
        if (mayHaveRestarted && product.firmware != decoded.hardware->firmware) {
            product.firmware = decoded.hardware->firmware;
            product.imageHash.clear();
        }
    }
    if (decoded.runningImage) {
        product.imageHash = decoded.runningImage->hash;
        if (!decoded.runningImage->version.isEmpty())
            product.firmware = decoded.runningImage->version;
        if (!decoded.runningImage->hardware.isEmpty()) {
            product.hardware = decoded.runningImage->hardware;
            product.subHardware = decoded.runningImage->subHardware;
        }
    }
    if (product != device.runs())
        device.product = Interned(product);
}

void Fleet::learnPlace(Device& device, const DevicePayload& decoded)
{
    const DeviceProfile& profile = profileOf(device);
    merge(device.link, device.isRouted ? withoutRoute(decoded.link) : decoded.link);
    if (profile.meshInterface != 0)
        device.link.meshInterface = static_cast<std::int32_t>(profile.meshInterface);
    if (device.isRouted)
        return;
    learnPan(device, decoded);
    if (!profile.hasRealTopology) // A constant would make one device the relay of all, and blame it for their outages.
        device.link.parent = 0;
    if (device.meshId() != device.eid.interfaceId())
        m_byMeshId[device.meshId()] = device.eid;
}

void Fleet::learn(Device& device, Heard& heard)
{
    heard.readings = m_fields.read(heard.decoded.tlvs, device.fields, heard.now.wall);
    learnProduct(device, heard);
    learnPlace(device, heard.decoded);
    if (heard.decoded.groups)
        device.setup.set(&Setup::heldGroups, *heard.decoded.groups);

    std::uint64_t& newest = device.newest[static_cast<std::size_t>(heard.kind)];
    const std::uint64_t number = ++(heard.kind == MessageKind::Registration ? m_lastRegistration : m_lastReport);
    m_changes.journal.push_back({number, std::exchange(newest, number), device.eid, heard.kind, heard.now.wall,
                                 heard.from, toBytes(heard.payload)});
}

void Fleet::announce(const Device& device, const Heard& heard) const
{
    for (const Hear& hear : m_listeners) {
        if (hear)
            hear(device, heard);
    }
}

/// One device for every two that have changed.
void Fleet::rewriteSome()
{
    for (; m_visited < m_devices.slotCount(); ++m_visited) {
        const Device* device = m_devices.at(m_visited);
        if (!device || m_tracking[m_visited].round == m_round)
            continue;
        if (2 * m_changes.rewritten.size() >= m_edited.size())
            return;
        m_changes.rewritten.push_back(*device);
        m_tracking[m_visited].round = m_round;
    }
    m_changes.endsRound = true;
    m_visited = 0;
    ++m_round;
}

Changes Fleet::takeChanges()
{
    std::ranges::sort(m_edited);
    m_edited.erase(std::unique(m_edited.begin(), m_edited.end()), m_edited.end());
    m_changes.devices.reserve(m_edited.size());
    for (const auto& [eid, slot] : m_edited) {
        const Device* device = m_devices.at(slot);
        if (!device || device->eid != eid)
            continue;
        Tracking& tracking = m_tracking[slot];
        if (const State state = device->loggedState(); state != tracking.loggedState) {
            StateChange& change = m_changes.states.emplace_back(StateChange{eid, tracking.loggedState, state});
            if (const auto told = m_unavailableSince.find(eid); state == State::Down)
                change.since = told == m_unavailableSince.end() ? firstMissedReportOf(*device) : told->second;
            tracking.loggedState = state;
        }
        tracking.round = m_round;
        m_changes.devices.push_back(*device);
    }
    if (!m_changes.devices.empty())
        rewriteSome();
    m_edited = std::vector<std::pair<Eui64, Slot>>();
    m_unavailableSince.clear();
    m_changes.batch = m_devices.closeBatch();
    return std::exchange(m_changes, {});
}

} // namespace meshdeck::fleet

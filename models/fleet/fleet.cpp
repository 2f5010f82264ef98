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
    m_sessions.reserve(m_devices.size());
    m_tenants.reserve(m_devices.size());
    for (const Device& device : m_devices.all()) {
        if (device.session != 0)
            m_sessions.emplace(device.session, device.eid);
        if (device.endpoint.port != 0)
            takeAddress(device);
        if (device.meshId() != device.eid.interfaceId())
            m_byMeshId[device.meshId()] = device.eid;
    }
}

const Device* Fleet::findBySession(std::string_view sessionId) const
{
    std::uint64_t session = 0;
    if (sessionId.size() != 16 ||
        std::from_chars(sessionId.begin(), sessionId.end(), session, 16).ptr != sessionId.end())
        return nullptr;
    const auto found = m_sessions.find(session);
    return found == m_sessions.end() ? nullptr : m_devices.find(found->second);
}

const Device* Fleet::findByAddress(const IpAddress& address) const
{
    const auto found = m_tenants.find(address);
    return found != m_tenants.end() && found->second.devices == 1 ? find(Eui64{found->second.eids}) : nullptr;
}

bool Fleet::sharesAddress(const Device& device) const
{
    const auto found = m_tenants.find(device.endpoint.address);
    return found != m_tenants.end() && found->second.devices > 1;
}

std::optional<std::int32_t> Fleet::panAt(const IpAddress& address) const
{
    const auto found = m_tenants.find(address);
    return found == m_tenants.end() ? std::nullopt : std::optional(found->second.pan);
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
    m_tenants[device.endpoint.address].pan = device.panNumber();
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

void Fleet::countBehind()
{
    const std::span<const Device> all = m_devices.all();
    std::vector<const Device*> parents(all.size());
    std::vector<std::uint32_t> uncounted(all.size()); // Children.
    const auto positionOf = [&](const Device* device) { return static_cast<std::size_t>(device - all.data()); };
    for (const Device& device : all) {
        if (const Device* parent = device.wasHeard() && device.link.parent != 0 ? parentOf(device) : nullptr) {
            parents[positionOf(&device)] = parent;
            ++uncounted[positionOf(parent)];
        }
    }
    // From each leaf upwards, as far as all children have been counted. That never enters a loop.
    std::vector<std::uint32_t> behind(all.size());
    std::vector<bool> isLeaf(all.size());
    for (std::size_t at = 0; at < all.size(); ++at)
        isLeaf[at] = uncounted[at] == 0;
    for (std::size_t leaf = 0; leaf < all.size(); ++leaf) {
        for (std::size_t at = leaf; isLeaf[leaf] && parents[at] && uncounted[at] == 0; at = positionOf(parents[at])) {
            behind[positionOf(parents[at])] += behind[at] + 1;
            --uncounted[positionOf(parents[at])];
        }
    }
    for (const Device& device : all) {
        if (device.behind != behind[positionOf(&device)])
            edit(device.eid).behind = behind[positionOf(&device)];
    }
}

Device& Fleet::edit(Eui64 eid)
{
    m_edited.push_back(eid);
    return *m_devices.find(eid);
}

Result<> Fleet::add(Eui64 eid)
{
    if (find(eid))
        return {};
    if (m_devices.size() >= maxDevices)
        return fail(ErrorCode::Limit, fullMessage());
    m_devices.put({.eid = eid});
    m_edited.push_back(eid);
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
        device.name = listing.name;
        device.labels = Signers::keepingMark(device, listing.labels);
        device.labels.removeDuplicates();
    }
    return {};
}

void Fleet::remove(Eui64 eid)
{
    const Device* device = find(eid);
    if (!device)
        return;
    m_sessions.erase(device->session);
    m_byMeshId.erase(device->meshId());
    if (device->details)
        m_changes.details.emplace_back(eid, nullptr);
    leaveAddress(*device);
    m_devices.remove(eid);
    m_changes.removed.push_back(eid);
    ++m_removals;
}

const Device* Fleet::parentOf(const Device& device) const
{
    const auto other = m_byMeshId.find(device.link.parent);
    const Device* parent =
        find(other != m_byMeshId.end() ? other->second : Eui64{Eui64{device.link.parent}.interfaceId()});
    return parent && parent != &device && parent->wasHeard() && parent->meshId() == device.link.parent ? parent
                                                                                                       : nullptr;
}

bool Fleet::describe(Eui64 eid, Details details)
{
    if (details == find(eid)->described())
        return false;
    Device& device = edit(eid);
    device.details = details == Details() ? nullptr : std::make_shared<const Details>(std::move(details));
    m_changes.details.emplace_back(eid, device.details);
    return true;
}

void Fleet::setRetired(Device& device, bool retired)
{
    device.retired = retired;
    if (!retired)
        return;
    m_sessions.erase(std::exchange(device.session, 0));
    leaveAddress(device);
    device.endpoint = {};
    device.state = State::Unheard;
    device.checkAt = {};
    device.isRouted = false;
}

void Fleet::openSession(Device& device, const std::function<std::uint64_t()>& random)
{
    while (device.session == 0) {
        if (const std::uint64_t session = random(); session != 0 && m_sessions.emplace(session, device.eid).second)
            device.session = session;
    }
}

void Fleet::takeAddress(const Device& device)
{
    Tenants& tenants = m_tenants[device.endpoint.address];
    tenants = {tenants.devices + 1, device.panNumber(), tenants.eids ^ device.eid.value};
}

void Fleet::leaveAddress(const Device& device)
{
    if (device.endpoint.port == 0)
        return;
    Tenants& tenants = m_tenants[device.endpoint.address];
    tenants.eids ^= device.eid.value;
    if (--tenants.devices == 0)
        m_tenants.erase(device.endpoint.address);
}

void Fleet::moveTo(Device& device, const Datagram& datagram)
{
    const Endpoint& endpoint = datagram.peer;
    device.home = datagram.via;
    if (device.endpoint == endpoint)
        return;
    leaveAddress(device);
    device.endpoint = endpoint;
    device.identityHoldsTo = {};
    takeAddress(device);
}

void Fleet::learnProduct(Device& device, const Heard& heard)
{
    const DevicePayload& decoded = heard.decoded;
    Product product = device.runs();
    if (decoded.hardware) {
        product.model = decoded.hardware->model;
        product.maker = decoded.hardware->maker;
        device.serial = decoded.hardware->serial;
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
        device.product = m_products.share(product);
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

void Fleet::learn(Device& device, const Heard& heard)
{
    learnProduct(device, heard);
    learnPlace(device, heard.decoded);
    if (heard.decoded.groups)
        device.heldGroups = *heard.decoded.groups;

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

/// One device for every two that have changed. It goes from the end, since a removal moves the last device forward.
void Fleet::rewriteSome()
{
    m_unvisited = std::min(m_unvisited, m_devices.size());
    for (; m_unvisited > 0; --m_unvisited) {
        const Device& device = m_devices.all()[m_unvisited - 1];
        if (device.round == m_round)
            continue;
        if (2 * m_changes.rewritten.size() >= m_edited.size())
            return;
        m_changes.rewritten.push_back(device);
        annotate(device.eid).round = m_round;
    }
    m_changes.endsRound = true;
    m_unvisited = SIZE_MAX;
    ++m_round;
}

Changes Fleet::takeChanges()
{
    std::ranges::sort(m_edited);
    m_edited.erase(std::unique(m_edited.begin(), m_edited.end()), m_edited.end());
    m_changes.devices.reserve(m_edited.size());
    for (const Eui64 eid : m_edited) {
        if (Device* device = m_devices.find(eid)) {
            if (device->state != device->loggedState)
                m_changes.states.push_back({eid, device->loggedState, device->state});
            device->loggedState = device->state;
            device->round = m_round;
            m_changes.devices.push_back(*device);
        }
    }
    if (!m_changes.devices.empty())
        rewriteSome();
    m_edited.clear();
    return std::exchange(m_changes, {});
}

} // namespace meshdeck::fleet

#include "models/fleet/multicast_listeners.h"
#include "models/jobs/dispatcher.h"
#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/tlvs.pb.h"

// How a push reaches a configuration group by multicast.
namespace meshdeck::jobs {

/// Gives the time over which the answers have to be spread.
Seconds Dispatcher::spendOnMulticast(const Job& job, const std::vector<Eui64>& answering, Now now)
{
    std::map<std::int32_t, double> answersByPan;
    for (const Eui64 eid : answering)
        ++answersByPan[queueOf(job, eid).first];
    const api::Command& command = job.checked->command;
    const bool keepsRate = job.sender.pacing != fleet::Pacing::FoundPace;
    double seconds = keepsRate ? static_cast<double>(answering.size()) / command.rate() : 0;
    for (const auto& [pan, answers] : answersByPan) {
        seconds = std::max(seconds, fleet::multicastAnswerCost * answers / m_access.airtime.limitOf(pan, job.sender));
        m_access.airtime.spendOnFlood(pan, job.sender, answers, now.running);
    }
    return Seconds(std::llround(std::ceil(seconds)));
}

/// Gives the time until which each device that was addressed may answer.
std::map<Eui64, Uptime> Dispatcher::pushByMulticast(const Job& job, Now now)
{
    using Audience = std::pair<std::uint32_t, Endpoint>;
    const auto audienceOf = [this](const fleet::Device& device) {
        const bool isMember = device.wasHeard() && device.setup->groups.configuration != 0 &&
                              device.setup->heldGroups.configuration == device.setup->groups.configuration;
        const auto address = isMember ? m_multicastOf(device) : std::nullopt;
        return address ? std::optional(Audience(device.setup->groups.configuration, *address)) : std::nullopt;
    };
    std::set<Audience> audiences;
    for (const Target& target : job.targets) {
        if (const fleet::Device* device = m_access.fleet.find(target.eid);
            device && m_access.groups.syncOf(*device) != fleet::ConfigSync::InSync && audienceOf(*device))
            audiences.insert(*audienceOf(*device));
    }
    if (audiences.empty())
        return {};

    // A device that ignores GroupMatch would take the settings of another group. Then they go by unicast.
    const fleet::MulticastListeners listeners(m_access.fleet.devices(), m_access.fleet.profiles(), m_multicastOf);
    std::erase_if(audiences, [&](const Audience& audience) {
        return !listeners.allThatMayHear(audience.second, [&](const fleet::MulticastListeners::Kind& kind) {
            return kind.profile.honoursGroupMatch || kind.configurationGroup == audience.first;
        });
    });
    std::map<Audience, std::vector<Eui64>> members; // Also those outside the selection, who will hear it too.
    for (const fleet::Device& device : m_access.fleet.devices().all()) {
        if (const auto audience = audienceOf(device); audience && audiences.contains(*audience))
            members[*audience].push_back(device.eid);
    }

    std::map<Eui64, Uptime> answerBy;
    for (const auto& [audience, eids] : members) {
        const fleet::Device& sample = *m_access.fleet.find(eids.front());
        const fleet::ConfigGroup& group = m_access.groups.of(sample);
        const std::vector<Bytes> extras = csmp::packTlvs(group.extras);
        const auto layoutOf = [this](Eui64 eid) {
            return m_access.fleet.profileOf(*m_access.fleet.find(eid)).vendorLayout;
        };
        const csmp::VendorLayout layout = layoutOf(eids.front());
        const bool isReadByAll =
            std::ranges::none_of(group.extras, [](const auto& tlv) { return tlv.first.enterprise.has_value(); }) ||
            std::ranges::all_of(eids, [&](Eui64 eid) { return layoutOf(eid) == layout; });
        const bool carriesExtras = extras.size() == 1 && extras.front().size() < 400 && isReadByAll; // Else by unicast.
        csmp::GroupMatch match;
        match.set_type(fleet::Groups::configurationType);
        match.set_id(audience.first);
        csmp::DescriptionRequest wanted;
        wanted.add_tlvid(csmp::tlv::reportSubscribe.toString());
        csmp::TlvWriter head;
        m_access.reconciler.subscriptionOf(sample).writeTo(head.add(match));
        Bytes payload = head.take();
        append(payload, carriesExtras ? extras.front() : Bytes());
        append(payload, csmp::TlvWriter().add(wanted).bytes());
        if (layout == csmp::VendorLayout::Draft)
            payload = csmp::inDraftLayout(payload);

        const Seconds within = spendOnMulticast(job, eids, now);
        m_access.client.multicast(
            audience.second,
            coap::request({}, coap::Code::Post, "c",
                          m_access.signers.present.sign(payload, now.wall, m_access.policy.clockTolerance))
                .add(coap::OptionNumber::UriQuery, "a=" + std::to_string(within.count())));
        for (const Eui64 eid : eids) {
            m_access.reconciler.allowForSlowerPace(eid, now);
            const bool isPunctual = m_access.fleet.profileOf(*m_access.fleet.find(eid)).keepsLoadTime;
            const Uptime due = now.running + (isPunctual ? within : 2 * within) + 2s;
            m_access.fleet.trackingOf(*m_access.fleet.find(eid)).leftAloneTo = std::chrono::ceil<Seconds>(due);
            answerBy[eid] = due;
            m_pushed[eid] = carriesExtras ? group.extrasDigest : 0;
        }
    }
    return answerBy;
}

} // namespace meshdeck::jobs

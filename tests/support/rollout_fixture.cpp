#include "tests/support/rollout_fixture.h"

#include "models/base/text.h"
#include "models/firmware/image.h"
#include "models/store/firmware_tables.h"
#include "models/store/schema.h"

namespace meshdeck::test {

Bytes makeImage(std::size_t size, const std::string& hardware, const std::string& name, const std::string& version)
{
    Bytes binary(size - firmware::imageHeaderSize);
    simulation::Rng rng(size);
    std::ranges::generate(binary, [&] { return static_cast<std::uint8_t>(rng.bits()); });
    api::Image header;
    header.set_version(version);
    header.set_hardware(hardware);
    header.set_name(name);
    return firmware::wrapImage(binary, header).value();
}

RolloutFixture::RolloutFixture(const simulation::SimulationOptions& options, Seconds reportInterval)
    : m_database(store::openStore(":memory:").value())
{
    nms().policy().subscription.interval = reportInterval;
    m_mesh = &simulate(options);
    for (int minute = 0; minute < 120 && count(fleet::State::Up) < options.devices; ++minute)
        pass(1min);
    startEngine();
    onSent = [this](const Datagram& datagram) { countSent(datagram); };
    alsoAdvance = [this](Now then) {
        const Deadline next = m_engine->advance(then, sending);
        save();
        return next;
    };
}

void RolloutFixture::allowSmallBlocks()
{
    if (!nms().fleet().profiles().put(
            {.name = "small blocks", .model = "OPENCSMP", .completesAtLastBlock = false, .smallestBlock = 16}))
        qFatal("The profile was refused.");
}

void RolloutFixture::countSent(const Datagram& datagram)
{
    const coap::Message message = coap::Message::decode(datagram.bytes).value();
    if (!coap::isRequest(message.code))
        return;
    const QList<std::uint32_t> types = typesIn(message.payload);
    const bool isMulticast = datagram.peer.address.isMulticast();
    ++traffic.requests;
    traffic.blocks += types.contains(csmp::tlv::imageBlock.type) ? 1U : 0U;
    traffic.longest = std::max(traffic.longest, datagram.bytes.size());
    for (const std::uint32_t type : types)
        traffic.multicastTlvs[type] += isMulticast ? 1U : 0U;
    traffic.multicastBlocks = traffic.multicastTlvs[csmp::tlv::imageBlock.type];
    if (onRequest)
        onRequest(datagram, message, types);
}

api::RolloutPlan RolloutFixture::withFixedRate(api::RolloutPlan plan)
{
    if (!plan.has_rate() && !plan.finds_pace())
        plan.set_rate(2);
    return plan;
}

firmware::Situation RolloutFixture::situation()
{
    return {nms().fleet().devices(),
            m_engine ? m_engine->claims() : firmware::RolloutByDevice(),
            [this](const fleet::Device& device) {
                return nms().policy().multicastOf(device, [](const QString&) { return 1U; });
            },
            nms().policy().answerTimeout,
            now.wall,
            nms().groups(),
            nms().fleet().profiles(),
            nms().airtime().capacities(now.running),
            nms().areas(),
            nms().fleet().fields()};
}

void RolloutFixture::startEngine()
{
    m_engine = std::make_unique<firmware::RolloutEngine>(nms().deviceAccess(), situation().multicastOf,
                                                         store::loadRollouts(m_database).value(), now);
}

void RolloutFixture::save()
{
    for (const firmware::RolloutChange& change : m_engine->takeChanges()) {
        if (!store::saveRollout(m_database, change))
            qFatal("The rollout cannot be stored.");
        if (change.record.id() >= m_record.id())
            m_record = change.record;
    }
}

void RolloutFixture::crash(Duration stopped)
{
    restart(stopped);
    startEngine();
}

Result<api::PreviewRollout::Reply> RolloutFixture::preview(const api::RolloutPlan& plan, const Bytes& file)
{
    return firmware::prepare(withFixedRate(plan), firmware::readImage(file).value(), situation())
        .map([](const auto& prepared) { return prepared.preview; });
}

Result<> RolloutFixture::start(const api::RolloutPlan& plan, const Bytes& file)
{
    const api::Image image = firmware::readImage(file).value();
    if (auto saved = store::saveImage(m_database, image, file); !saved)
        return saved;
    auto prepared = firmware::prepare(withFixedRate(plan), image, situation());
    if (!prepared || prepared->preview.has_obstacle())
        return prepared ? fail(toText(prepared->preview.obstacle())) : fail(prepared);
    prepared->data.content = std::make_shared<const Bytes>(file);
    return m_engine->start(std::move(prepared->data), now).map([this](const auto&) { pass(0s); });
}

Result<> RolloutFixture::control(api::ControlRollout::Action action, std::optional<Instant> time)
{
    api::ControlRollout request;
    request.set_id(m_record.id());
    request.set_action(action);
    if (time)
        request.set_activate_ms(unixMillis(*time));
    const auto changed = m_engine->control(request, store::loadRollout(m_database, request.id()).value(), now);
    pass(0s);
    return changed.map([](const auto&) {});
}

Result<> RolloutFixture::edit(const api::RolloutPlan& plan)
{
    api::ControlRollout request;
    request.set_id(m_record.id());
    request.set_action(api::ControlRollout::EDIT);
    *request.mutable_plan() = plan;
    return m_engine->control(request, {}, now).map([this](const auto&) { pass(1s); });
}

Result<> RolloutFixture::rollBack()
{
    std::ignore = control(api::ControlRollout::ABORT);
    const auto plans = firmware::planRollBack(store::loadRollout(m_database, m_record.id()).value(),
                                              nms().fleet().devices(), store::loadImages(m_database).value());
    for (const auto& [plan, image] : plans) {
        firmware::RolloutData data = firmware::prepare(plan, image, situation()).value().data;
        data.content = store::loadContent(m_database, image.hash()).value();
        if (const auto started = m_engine->start(std::move(data), now); !started)
            return fail(started);
    }
    pass(0s);
    return plans.empty() ? fail("nothing to roll back") : Result<>();
}

std::vector<firmware::MemberRecord> RolloutFixture::members(std::optional<firmware::Stage> stage)
{
    return store::loadMembers(m_database, m_record.id(), stage, 0, UINT32_MAX).value();
}

bool RolloutFixture::run(Duration limit)
{
    return runUntil([this] { return api::hasEnded(m_record) || m_record.state() == api::Rollout::HALTED; }, limit);
}

bool RolloutFixture::runUntil(api::Rollout::Phase phase, Duration limit)
{
    return runUntil([&] { return m_record.phase() == phase; }, limit);
}

std::size_t RolloutFixture::running(const std::string& version) const
{
    std::size_t found = 0;
    for (std::uint32_t device = 0; device < m_mesh->world().nodes.size(); ++device)
        found += m_mesh->agent(device).flash().version() == version ? 1U : 0U;
    return found;
}

std::vector<Instant> RolloutFixture::loads() const
{
    std::vector<Instant> times;
    for (std::uint32_t device = 0; device < m_mesh->world().nodes.size(); ++device)
        std::ranges::copy(m_mesh->agent(device).flash().loads(), std::back_inserter(times));
    std::ranges::sort(times);
    return times;
}

std::size_t RolloutFixture::mostLoadsOfOneDevice() const
{
    std::size_t most = 0;
    for (std::uint32_t device = 0; device < m_mesh->world().nodes.size(); ++device)
        most = std::max(most, m_mesh->agent(device).flash().loads().size());
    return most;
}

std::uint32_t RolloutFixture::indexOf(Eui64 eid) const
{
    return static_cast<std::uint32_t>(eid.value - m_mesh->world().nodes.front().eid.value);
}

} // namespace meshdeck::test

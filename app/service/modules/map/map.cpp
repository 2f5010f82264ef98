#include "app/service/modules/map/map.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/editing/differences.h"
#include "models/geo/messages.h"
#include "models/map/map_survey.h"
#include "models/store/firmware_tables.h"
#include "models/store/incident_tables.h"
#include "models/store/state_log.h"

#include <QDeadlineTimer>

namespace meshdeck::service {
namespace {

/// Answers on the view thread. A console asks many times a second while its map is panned or replayed, so what has been
/// read from the database for it is kept for a while.
class MapModule final : public Module {
public:
    explicit MapModule(Runtime& runtime) : m_runtime(runtime) {}

    Result<api::GetMap::Reply> answer(const api::GetMap& request, const ReadView& view)
    {
        const Instant now = wallClock();
        auto filter = query::Filter::parse(toText(request.filter()), now, view.filterNames());
        if (!filter)
            return fail(filter);
        const auto grid = request.has_view() ? map::CellGrid::over(geo::fromMessage(request.view()), request.zoom())
                                             : map::CellGrid();
        if (!grid)
            return fail(grid);
        const Instant time = request.has_at_ms() ? std::clamp(fromUnixMillis(request.at_ms()), Instant(), now) : now;
        auto colouring = colouringOf(request, *filter, time, view);
        if (!colouring)
            return fail(colouring);

        map::MapQuery query{std::move(*filter), *grid, std::move(*colouring)};
        if (request.has_at_ms()) {
            if (const Result<> read = readPastFrom(time, view); !read)
                return fail(read);
            query.past = m_past.value.get();
            query.time = time;
        }
        return map::surveyMap(view.devices, query);
    }

    /// On the worker. It lets go of what nobody asks for any more.
    Deadline step(Now now)
    {
        if (now.running >= m_nextSweep && m_keepsAny.exchange(false)) {
            m_nextSweep = now.running + 1min;
            m_runtime.onViewThread([this](const ReadView&) {
                m_past.dropIfOld();
                m_week.dropIfOld();
                m_waves.dropIfOld();
                m_keepsAny = m_past.value || m_week.value || m_waves.value;
            });
        }
        return m_nextSweep > now.running ? m_nextSweep : Deadline();
    }

private:
    template <typename Value>
    struct Kept {
        std::unique_ptr<Value> value;
        QDeadlineTimer expiry;

        void dropIfOld()
        {
            if (expiry.hasExpired())
                value.reset();
        }
    };

    template <typename Value>
    void keep(Kept<Value>& kept, Value value, Duration time)
    {
        kept = {std::make_unique<Value>(std::move(value)), QDeadlineTimer(time)};
        m_keepsAny = true;
    }

    Result<> readPastFrom(Instant time, const ReadView& view)
    {
        m_past.expiry = QDeadlineTimer(1min);
        if (m_past.value && m_past.value->period().start <= time)
            return store::catchUp(view.database, *m_past.value);
        const Instant start = time - (wallClock() - time) / 4; // A slider often goes further back.
        return store::countAvailability(view.database, {start, wallClock() + 366 * 24h}).map([this](auto counter) {
            keep(m_past, std::move(counter), 1min);
        });
    }

    Result<map::Colouring> colourByWeek(const ReadView& view)
    {
        m_week.dropIfOld();
        if (!m_week.value) {
            const Span week{wallClock() - 7 * 24h, wallClock()};
            const auto counter = store::countAvailability(view.database, week);
            if (!counter)
                return fail(counter);
            const auto silences = store::loadSilencePlans(view.database, week, view.filterNames());
            if (!silences)
                return fail(silences);
            keep(m_week, map::AvailabilityTable(view.devices, {*counter, *silences}), 1min);
        }
        return map::colourByAvailability(*m_week.value);
    }

    Result<map::Colouring> colourByRollout(std::uint32_t id, Instant time, const ReadView& view)
    {
        m_waves.dropIfOld();
        if (!m_waves.value || m_rollout != id) {
            const auto members = store::loadRecord(view.database, id).and_then([&](const api::Rollout&) {
                return store::loadMembers(view.database, id, std::nullopt, 0, fleet::maxDevices);
            });
            if (!members)
                return fail(members);
            m_rollout = id;
            keep(m_waves, map::WaveTable(*members), 1s + Duration(members->size() / 50));
        }
        return map::colourByWave(*m_waves.value, time);
    }

    Result<map::Colouring> colouringOf(const api::GetMap& request, const query::Filter& filter, Instant time,
                                       const ReadView& view)
    {
        if (request.colour_by().empty() || request.colour_by() == "state")
            return map::colourByState();
        if (request.colour_by() == "availability")
            return colourByWeek(view);
        if (request.colour_by() == "wave")
            return colourByRollout(request.rollout(), time, view);
        return map::colourByField(toText(request.colour_by()), view.devices, filter, view.filterNames(), wallClock());
    }

    Runtime& m_runtime;
    Uptime m_nextSweep{};
    std::atomic<bool> m_keepsAny = false;
    // These are for the view thread.
    Kept<monitoring::AvailabilityCounter> m_past;
    Kept<map::AvailabilityTable> m_week;
    Kept<map::WaveTable> m_waves;
    std::uint32_t m_rollout = 0;
};

Result<api::MoveDevice::Reply> moveDevice(fleet::Nms& nms, const api::MoveDevice& request, Transaction& transaction)
{
    const Eui64 eid{request.eid()};
    const fleet::Device* device = nms.fleet().find(eid);
    if (!device)
        return fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(eid.toString()));
    const geo::Position wanted{request.lat(), request.lng()};
    if (request.has_lat() != request.has_lng() || !wanted.isValid())
        return fail(Text::tr("A position needs a latitude from -90 to 90 and a longitude from -180 to 180."));

    const fleet::Device before = *device;
    fleet::Details details = before.description.details();
    api::MoveDevice::Reply reply;
    reply.mutable_undo()->set_eid(eid.value);
    if (details.position) {
        reply.mutable_undo()->set_lat(details.position->lat);
        reply.mutable_undo()->set_lng(details.position->lng);
    }
    details.position = request.has_lat() ? std::optional(wanted) : std::nullopt;
    nms.fleet().describe(eid, details);
    transaction.noteDevices(std::vector{editing::differences(before, *nms.fleet().find(eid), nms.groups())});
    return reply;
}

} // namespace

void addMap(Runtime& runtime, CsmpEndpoint& csmp)
{
    auto& subject = runtime.add<MapModule>(runtime);
    runtime.worker().addStep([&subject](Now now, Batch&) { return subject.step(now); });
    addQuery<api::GetMap>(runtime, api::Token::VIEWER,
                          "Gives the clusters or the devices in a view of the map, as they are or as they were.",
                          std::bind_front(&MapModule::answer, &subject));
    addCommand<api::MoveDevice>(
        runtime, api::Token::OPERATOR, "Corrects the position of a device.", api::topic::devices,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Changed the position of %1.").arg(Eui64{request.eid()}.toString()), 1};
        },
        [&nms = csmp.nms()](const auto& request, Transaction& transaction) {
            return moveDevice(nms, request, transaction);
        });
}

} // namespace meshdeck::service

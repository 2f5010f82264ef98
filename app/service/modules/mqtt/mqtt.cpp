#include "app/service/modules/mqtt/mqtt.h"

#include "app/service/modules/mqtt/broker_link.h"
#include "app/service/modules/mqtt/topics.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/events/event_log.h"
#include "models/query/device_message.h"
#include "models/store/stream_tables.h"

namespace meshdeck::service {
namespace {

/// What is sent in one go, and what the cursor becomes once the broker has it.
struct Round {
    std::vector<MqttMessage> messages;
    std::uint64_t cursor = 0;
    bool hasSkipped = false; ///< Entries had expired.
};

Result<Round> readRound(store::Database& database, std::uint64_t cursor, bool withState)
{
    Round round;
    if (withState) {
        auto state = loadRetainedState(database);
        if (!state)
            return fail(state);
        round.messages = std::move(*state);
    }
    api::ReadStream request;
    request.set_after(cursor);
    auto page = store::readStream(database, request);
    if (!page && page.error().code == ErrorCode::Conflict) {
        round.hasSkipped = true;
        page = store::readStream(database, {});
    }
    if (!page)
        return fail(page);
    for (const api::StreamEntry& entry : page->events())
        addMessagesOf(entry, round.messages);
    round.cursor = page->next();
    return round;
}

/// Reads the stream from a stored cursor, and moves that on as the broker acknowledges. It lives on the worker.
class MqttModule final : public Module {
public:
    /// Reports are not stored. Beyond these, the oldest are dropped.
    static constexpr std::size_t maxWaitingReports = 50'000;
    static constexpr std::size_t reportsInRound = 2000;
    static constexpr Duration pollInterval = 200ms;

    MqttModule(Runtime& runtime, fleet::Nms& nms, events::EventLog& log, std::optional<std::uint64_t> cursor)
        : m_runtime(runtime), m_nms(nms), m_log(log), m_cursor(cursor)
    {
        configure();
        runtime.followSettings([this](const settings::Settings&) { configure(); });
        nms.fleet().listen(fleet::ReportListener::Mqtt, [this](const fleet::Device& device, const fleet::Heard& heard) {
            if (m_config.reports && m_link && heard.kind == fleet::MessageKind::Report)
                noteReport(device);
        });
    }

    Deadline step(Now now)
    {
        if (!m_link || !m_cursor) {
            if (m_runtime.listens())
                m_log.clearIfOpen(api::Event::SERVICE, alarmSubject, {}, now);
            return {};
        }
        if (m_droppedReports > 0 && now.running >= m_nextDropNote) {
            m_nextDropNote = now.running + 10min;
            m_log.note(events::eventOf(
                           api::Event::SERVICE,
                           Text::phrase("%1 reports were left out, because the MQTT broker did not take them in time.")
                               .arg(Phrase::Count{std::exchange(m_droppedReports, 0)})),
                       now);
        }
        if (m_connection == 0 || m_isBusy)
            return {};
        if (now.running >= m_nextRound)
            beginRound();
        return m_isBusy ? Deadline() : m_nextRound;
    }

private:
    static constexpr const char* alarmSubject = "mqtt";

    void configure()
    {
        const MqttConfig before = m_config;
        m_config = m_runtime.currentSettings().of(mqttSettings());
        // A broker gets what happens from the moment that the setting is turned on.
        if (m_config.url.isEmpty() == m_cursor.has_value())
            moveCursor(m_config.url.isEmpty() ? std::nullopt : std::optional(m_log.lastNumber()));
        if (m_config.url.isEmpty() || !m_config.reports)
            m_reports.clear();
        if (!m_runtime.listens() || (before.url == m_config.url && before.authorityFile == m_config.authorityFile))
            return;
        if (!m_link)
            m_link.emplace(hooks());
        m_connection = 0;
        m_link->connectTo(m_config);
    }

    BrokerLink::Hooks hooks()
    {
        return {
            [this](std::uint64_t connection) { m_runtime.onWorker([this, connection] { noteConnected(connection); }); },
            [this] { m_runtime.onWorker([this] { noteDelivered(); }); },
            [this](const QString& cause) { m_runtime.onWorker([this, cause] { noteLost(cause); }); }};
    }

    void moveCursor(std::optional<std::uint64_t> cursor)
    {
        m_cursor = cursor;
        m_runtime.worker().write([cursor](store::Database& database) {
            return store::saveStreamMark(database, store::StreamMark::Mqtt, cursor);
        });
    }

    void noteReport(const fleet::Device& device)
    {
        if (m_config.url.isEmpty())
            return;
        if (m_reports.size() >= maxWaitingReports) {
            m_reports.pop_front();
            m_reportsInRound -= std::min<std::size_t>(m_reportsInRound, 1);
            ++m_droppedReports;
        }
        auto report = std::make_shared<api::Device>();
        query::fill(*report, device, m_nms.filterNames());
        m_reports.push_back(std::move(report));
    }

    void noteConnected(std::uint64_t connection)
    {
        m_connection = connection;
        m_isBusy = false;
        m_needsState = true;
        m_log.clearIfOpen(api::Event::SERVICE, alarmSubject, {}, m_runtime.now());
    }

    void noteLost(const QString& cause)
    {
        m_connection = 0;
        api::Event alarm = events::eventOf(api::Event::SERVICE,
                                           Text::phrase("Events are not reaching the MQTT broker: %1").arg(cause));
        alarm.set_subject(alarmSubject);
        m_log.raiseUnlessOpen(std::move(alarm), m_runtime.now());
    }

    void beginRound()
    {
        m_isBusy = true;
        m_reportsInRound = std::min(m_reports.size(), reportsInRound);
        const std::vector reports(m_reports.begin(), m_reports.begin() + static_cast<std::ptrdiff_t>(m_reportsInRound));
        const auto read = [this, reports, connection = m_connection, cursor = *m_cursor,
                           withState = m_needsState](const ReadView& view) {
            const auto round = std::make_shared<Result<Round>>(readRound(view.database, cursor, withState));
            for (auto report = reports.begin(); *round && report != reports.end(); ++report)
                (*round)->messages.push_back(messageOfReport(**report));
            m_runtime.onWorker([this, connection, round] { sendRound(connection, std::move(*round)); });
        };
        // After a commit, so that the stream has got as far as a new cursor.
        if (m_needsState)
            m_runtime.worker().afterCommit([this, read] { m_runtime.onViewThread(read); });
        else
            m_runtime.onViewThread(read);
    }

    void sendRound(std::uint64_t connection, Result<Round> round)
    {
        if (connection != m_connection)
            return;
        m_needsState &= !round;
        if (!round || round->messages.empty()) {
            m_isBusy = false;
            m_nextRound = m_runtime.now().running + (round ? pollInterval : 5s);
            return;
        }
        if (round->hasSkipped)
            m_log.alert(
                events::eventOf(
                    api::Event::SERVICE,
                    Text::phrase("The MQTT broker was away for so long that events have expired before it got them.")),
                m_runtime.now());
        m_cursorOfRound = round->cursor;
        m_link->publish(connection, std::move(round->messages));
    }

    void noteDelivered()
    {
        if (m_connection == 0)
            return;
        m_isBusy = false;
        m_reports.erase(m_reports.begin(),
                        m_reports.begin() + static_cast<std::ptrdiff_t>(std::min(m_reportsInRound, m_reports.size())));
        if (m_cursor && m_cursor != m_cursorOfRound)
            moveCursor(m_cursorOfRound);
    }

    Runtime& m_runtime;
    fleet::Nms& m_nms;
    events::EventLog& m_log;
    MqttConfig m_config;
    std::optional<std::uint64_t> m_cursor; ///< Absent while the setting is off.
    std::uint64_t m_connection = 0;        ///< 0 without one.
    bool m_needsState = false;
    bool m_isBusy = false; ///< A round is being read or sent.
    std::uint64_t m_cursorOfRound = 0;
    std::size_t m_reportsInRound = 0;
    Uptime m_nextRound{};
    std::deque<std::shared_ptr<const api::Device>> m_reports;
    std::uint64_t m_droppedReports = 0;
    Uptime m_nextDropNote{};
    std::optional<BrokerLink> m_link;
};

} // namespace

Result<> addMqtt(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log)
{
    const auto cursor = store::loadStreamMark(runtime.viewAtStart().database, store::StreamMark::Mqtt);
    if (!cursor)
        return fail(cursor);
    auto& subject = runtime.add<MqttModule>(runtime, csmp.nms(), log, *cursor);
    runtime.worker().addStep([&subject](Now now, Batch&) { return subject.step(now); });
    return {};
}

} // namespace meshdeck::service

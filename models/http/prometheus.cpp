#include "models/http/prometheus.h"

#include "models/base/text.h"

#include <charconv>

namespace meshdeck::http {
namespace {

using Labels = std::vector<std::pair<std::string, std::string>>;

class Exposition {
public:
    void begin(const std::string& name, const char* type, const std::string& help)
    {
        m_name = "meshdeck_" + name;
        text += "# HELP " + m_name + ' ' + help + "\n# TYPE " + m_name + ' ' + type + '\n';
    }

    /// To the metric that was begun last.
    void add(const Labels& labels, double value, const char* suffix = "")
    {
        text += m_name + suffix;
        char separator = '{';
        for (const auto& [label, content] : labels) {
            const QByteArray escaped =
                QByteArray::fromStdString(content).replace('\\', R"(\\)").replace('"', R"(\")").replace('\n', R"(\n)");
            text.append(1, separator).append(label).append("=\"").append(escaped.toStdString()).append("\"");
            separator = ',';
        }
        std::array<char, 400> digits{};
        const char* end = std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed).ptr;
        text.append(labels.empty() ? " " : "} ").append(std::string_view(digits.data(), end)).append("\n");
    }

    template <typename Number>
    void gauge(const std::string& name, const std::string& help, Number value)
    {
        begin(name, "gauge", help);
        add({}, static_cast<double>(value));
    }

    std::string text;

private:
    std::string m_name;
};

std::string wordFor(const std::string& enumName)
{
    return toText(enumName).toLower().toStdString();
}

void addService(Exposition& out, const api::GetStatus::Reply& status)
{
    out.gauge("running_seconds", "For how long the service has run.", status.running_ms() / 1000);
    out.gauge("waiting_devices", "Devices that are pending approval.", status.waiting());
    for (int index = 0; index < api::GetStatus::Counters::descriptor()->field_count(); ++index) {
        const google::protobuf::FieldDescriptor* field = api::GetStatus::Counters::descriptor()->field(index);
        out.begin(field->name() + "_total", "counter", "CSMP datagrams that count as " + field->name() + '.');
        out.add({},
                static_cast<double>(api::GetStatus::Counters::GetReflection()->GetUInt64(status.counters(), field)));
    }
    out.begin("store_commit_seconds", "summary", "The time that the database takes for a transaction.");
    out.add({}, status.store().commit_seconds(), "_sum");
    out.add({}, static_cast<double>(status.store().commits()), "_count");
    out.gauge("database_bytes", "The size of the database.", status.disk().bytes());
    if (status.disk().has_free_bytes())
        out.gauge("database_free_bytes", "By how much the database can still grow.", status.disk().free_bytes());
    if (status.disk().has_full_in_ms())
        out.gauge("database_full_in_seconds", "When it has no more room, at its recent growth.",
                  status.disk().full_in_ms() / 1000);
}

void addCensus(Exposition& out, const api::GetCensus::Reply& census)
{
    out.begin("devices", "gauge", "Devices by their state.");
    for (int state = 0; state < census.by_state_size(); ++state)
        out.add({{"state", wordFor(api::Device::State_Name(state))}}, census.by_state(state));
}

Labels labelsOf(const api::Pan& pan, const Labels& more = {})
{
    Labels labels{{"id", std::to_string(pan.id())}, {"pan", std::to_string(pan.pan())}, {"name", pan.name()}};
    labels.insert(labels.end(), more.begin(), more.end());
    return labels;
}

void addPans(Exposition& out, const api::ListPans::Reply& list)
{
    out.begin("pan_devices", "gauge", "A PAN's devices by their state.");
    for (const api::Pan& pan : list.pans()) {
        out.add(labelsOf(pan, {{"state", "up"}}), pan.up());
        out.add(labelsOf(pan, {{"state", "down"}}), pan.down());
        out.add(labelsOf(pan, {{"state", "other"}}), pan.devices() - pan.up() - pan.down());
    }
    out.begin("pan_airtime_packets_per_second", "gauge",
              "The packets that the service causes in a PAN, by their purpose.");
    for (const api::Pan& pan : list.pans()) {
        for (int index = 0; index < api::Pan::Airtime::descriptor()->field_count(); ++index) {
            const google::protobuf::FieldDescriptor* field = api::Pan::Airtime::descriptor()->field(index);
            out.add(labelsOf(pan, {{"purpose", field->name()}}),
                    api::Pan::Airtime::GetReflection()->GetDouble(pan.airtime(), field));
        }
    }
    const auto addWhereKnown = [&](const char* name, const char* help, auto has, auto get) {
        out.begin(name, "gauge", help);
        for (const api::Pan& pan : list.pans()) {
            if (std::invoke(has, pan))
                out.add(labelsOf(pan), std::invoke(get, pan));
        }
    };
    addWhereKnown("pan_budget_packets_per_second", "The packets that the service may cause in a PAN.",
                  &api::Pan::has_budget, &api::Pan::budget);
    addWhereKnown("pan_pace_packets_per_second", "The packets that a PAN has been found to take well.",
                  &api::Pan::has_pace, &api::Pan::pace);
    addWhereKnown("pan_report_success_ratio", "The share of a PAN's recent reports that arrived.",
                  &api::Pan::has_report_success, &api::Pan::report_success);
    addWhereKnown(
        "pan_report_load_ratio", "The share of a PAN's capacity that reports take.",
        [](const api::Pan&) { return true; }, &api::Pan::report_load);
    addWhereKnown("pan_rssi_dbm", "The median RSSI of a PAN's devices.", &api::Pan::has_rssi, &api::Pan::rssi);
    addWhereKnown("pan_depth_hops", "The most hops in a PAN.", &api::Pan::has_depth, &api::Pan::depth);
}

void addIncidents(Exposition& out, const api::ListIncidents::Reply& list)
{
    std::map<int, std::pair<double, double>> byCause;
    for (const api::Incident& incident : list.incidents()) {
        if (incident.silenced() || incident.has_end_ms())
            continue;
        byCause[incident.cause()].first += 1;
        byCause[incident.cause()].second += incident.devices();
    }
    out.begin("open_incidents", "gauge", "Incidents that are open and not silenced. A storm counts as one.");
    for (int cause = 0; cause < api::Incident::Cause_ARRAYSIZE; ++cause)
        out.add({{"cause", wordFor(api::Incident::Cause_Name(cause))}}, byCause[cause].first);
    out.begin("open_incident_devices", "gauge", "The devices that those incidents have touched.");
    for (int cause = 0; cause < api::Incident::Cause_ARRAYSIZE; ++cause)
        out.add({{"cause", wordFor(api::Incident::Cause_Name(cause))}}, byCause[cause].second);
}

void addRollouts(Exposition& out, const api::ListRollouts::Reply& list)
{
    out.begin("rollouts", "gauge", "Rollouts that have not ended, by their state.");
    for (const auto state : {api::Rollout::RUNNING, api::Rollout::PAUSED, api::Rollout::HALTED, api::Rollout::ABORTING})
        out.add({{"state", wordFor(api::Rollout::State_Name(state))}},
                static_cast<double>(std::ranges::count(list.rollouts(), state, &api::Rollout::state)));
    out.begin("rollout_devices", "gauge", "The devices of each such rollout, by their stage.");
    for (const api::Rollout& rollout : list.rollouts()) {
        if (rollout.has_ended_ms())
            continue;
        for (int stage = 0; stage < api::RolloutDevice::Stage_ARRAYSIZE; ++stage) {
            const std::string word = wordFor(api::RolloutDevice::Stage_Name(stage));
            const auto* field = api::Rollout::Counts::descriptor()->FindFieldByName(word);
            out.add({{"rollout", std::to_string(rollout.id())}, {"name", rollout.plan().name()}, {"stage", word}},
                    api::Rollout::Counts::GetReflection()->GetUInt32(rollout.devices(), field));
        }
    }
}

} // namespace

std::string metricsOf(const ServiceFigures& figures)
{
    Exposition out;
    out.gauge("problem", "1 while something keeps the service from working.", figures.status.has_problem());
    out.gauge("leader", "1 if this service leads.", figures.leads());
    if (!figures.leads() || !figures.census)
        return out.text;
    addService(out, figures.status);
    addCensus(out, *figures.census);
    if (figures.pans)
        addPans(out, *figures.pans);
    if (figures.incidents)
        addIncidents(out, *figures.incidents);
    if (figures.rollouts)
        addRollouts(out, *figures.rollouts);
    return out.text;
}

} // namespace meshdeck::http

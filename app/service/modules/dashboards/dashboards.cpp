#include "app/service/modules/dashboards/dashboards.h"

#include "app/service/modules/named_records.h"
#include "app/service/runtime/requests.h"
#include "models/api/field_topics.h"
#include "models/dashboards/dashboards.h"
#include "models/dashboards/layout.h"

namespace meshdeck::service {
namespace {

/// A stored dashboard hides the built-in one of its name.
class DashboardModule final : public Module {
public:
    [[nodiscard]] api::ListDashboards::Reply list() const
    {
        api::ListDashboards::Reply reply;
        for (const api::Dashboard& original : m_builtIn)
            *reply.add_dashboards() = *find(original.name());
        for (const api::Dashboard& dashboard : stored.all()) {
            if (!findBuiltIn(dashboard.name()))
                *reply.add_dashboards() = dashboard;
        }
        return reply;
    }

    Result<> save(api::Dashboard dashboard, Transaction& transaction)
    {
        if (Result<> checked = dashboards::checkDashboard(dashboard); !checked)
            return checked;
        dashboard.clear_built_in();
        dashboards::arrange(dashboard);
        return stored.save(std::move(dashboard), transaction);
    }

    Result<> pin(const api::PinPanel& request, Transaction& transaction)
    {
        api::Dashboard dashboard;
        dashboard.set_name(request.dashboard());
        if (const api::Dashboard* known = find(request.dashboard()))
            dashboard = *known;
        dashboards::addPanel(dashboard, request.panel());
        return save(std::move(dashboard), transaction);
    }

    Result<> remove(const std::string& name, Transaction& transaction)
    {
        if (stored.remove(name, transaction))
            return {};
        if (findBuiltIn(name))
            return fail(ErrorCode::Conflict, Text::tr("A dashboard that comes with Meshdeck cannot be removed."));
        return fail(ErrorCode::NotFound, Text::tr("There is no dashboard “%1”.").arg(toText(name)));
    }

    NamedRecords<api::Dashboard> stored{store::RecordKind::Dashboard, 100};

private:
    [[nodiscard]] const api::Dashboard* findBuiltIn(const std::string& name) const
    {
        for (const api::Dashboard& dashboard : m_builtIn) {
            if (toText(name).trimmed().compare(toText(dashboard.name()), Qt::CaseInsensitive) == 0)
                return &dashboard;
        }
        return nullptr;
    }

    [[nodiscard]] const api::Dashboard* find(const std::string& name) const
    {
        return stored.find(name) ? stored.find(name) : findBuiltIn(name);
    }

    std::vector<api::Dashboard> m_builtIn = dashboards::builtInDashboards();
};

} // namespace

Result<> addDashboards(Runtime& runtime)
{
    auto& subject = runtime.add<DashboardModule>();
    addEngineQuery<api::ListDashboards>(runtime, api::Token::VIEWER, "Gives the dashboards with their panels.",
                                        [&subject](const auto&) { return subject.list(); });
    addCommand<api::SaveDashboard>(
        runtime, api::Token::OPERATOR, "Adds or replaces a dashboard.", api::topic::dashboards,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the dashboard %1.").arg(toText(request.dashboard().name()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.save(request.dashboard(), transaction).map([] { return api::SaveDashboard::Reply(); });
        });
    addCommand<api::PinPanel>(
        runtime, api::Token::OPERATOR, "Adds a panel to a dashboard.", api::topic::dashboards,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Pinned a panel to the dashboard %1.").arg(toText(request.dashboard()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.pin(request, transaction).map([] { return api::PinPanel::Reply(); });
        });
    addCommand<api::RemoveDashboard>(
        runtime, api::Token::OPERATOR, "Deletes a dashboard, or resets a built-in one.", api::topic::dashboards,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the dashboard %1.").arg(toText(request.name()))};
        },
        [&subject](const auto& request, Transaction& transaction) {
            return subject.remove(request.name(), transaction).map([] { return api::RemoveDashboard::Reply(); });
        });
    return subject.stored.load(runtime.viewAtStart().database);
}

} // namespace meshdeck::service

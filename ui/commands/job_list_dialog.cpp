#include "ui/commands/job_list_dialog.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/operation_format.h"
#include "ui/commands/job_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"

namespace meshdeck::ui {

JobListDialog::JobListDialog(api::Client& client, QWidget* parent)
    : Dialog(tr("Commands"), parent),
      m_list(new FactView(FactView::Shape::Table, {tr("Command"), tr("Started"), tr("Result")}, "jobs")),
      m_open(button(tr("Show results"), "openJob")), m_stop(button(tr("Cancel the rest"), "stopJob"))
{
    resize(860, 480);
    QPushButton* close = makeCloseButton();
    QLabel* error = paragraph({}, "error");
    error->hide();
    body().addLayout(column({m_list, error}, space::m));
    setButtons({m_open, m_stop, nullptr, close});
    close->setDefault(true);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setPlaceholder(tr("No command has been sent. Select devices, and choose one under Actions."));
    enableButtons();

    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &JobListDialog::enableButtons);
    connect(m_list, &FactView::doubleClicked, m_open, &QPushButton::click);
    connect(m_open, &QPushButton::clicked, this, [this, &client] { (new JobDialog(client, *chosen(), this))->open(); });
    connect(m_stop, &QPushButton::clicked, this, [this, &client, error] {
        api::CancelJob request;
        request.set_id(chosen()->id());
        client.call(request, this, [error](const auto& reply) {
            setOrHide(error, reply ? QString() : printable(reply.error().message));
        });
    });
    views::LiveQuery::start<api::ListJobs>(client, {api::topic::jobs, 300ms}, this,
                                           [this](const auto& reply) { showJobs(reply); });
}

const api::Job* JobListDialog::chosen() const
{
    const int position = m_list->currentIndex().row();
    return position >= 0 && position < std::ssize(m_jobs) ? &m_jobs[static_cast<std::size_t>(position)] : nullptr;
}

void JobListDialog::enableButtons()
{
    m_open->setEnabled(chosen() != nullptr);
    m_stop->setEnabled(chosen() != nullptr && !chosen()->done());
}

void JobListDialog::showJobs(const api::ListJobs::Reply& reply)
{
    const std::uint32_t wanted = chosen() ? chosen()->id() : 0;
    m_jobs.assign(reply.jobs().begin(), reply.jobs().end());
    std::ranges::stable_partition(m_jobs, [](const api::Job& job) { return !job.done(); });
    std::vector<views::Fact> rows;
    int current = 0;
    for (const api::Job& job : m_jobs) {
        if (job.id() == wanted)
            current = static_cast<int>(rows.size());
        views::Fact& fact = rows.emplace_back();
        fact.cells = {views::commandName(job.command().kind()), formatAbsolute(fromUnixMillis(job.started_ms())),
                      views::summaryOf(job)};
        if (!job.done())
            fact.mark = api::Device::REGISTERING;
        else if (job.failed() > 0)
            fact.mark = api::Device::DOWN;
        else
            fact.mark = job.cancelled() > 0 ? api::Device::UNHEARD : api::Device::UP;
    }
    m_list->setFacts(rows);
    m_list->choose(m_list->model()->index(current, 0));
    enableButtons();
}

} // namespace meshdeck::ui

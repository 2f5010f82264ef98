#include "ui/directory/directory_page.h"

#include "models/api/topics.h"
#include "models/views/directory_format.h"
#include "models/views/display.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

namespace meshdeck::ui {

DirectoryPage::DirectoryPage(api::Client& client, Navigator& navigator)
    : Page("directory", tr("Directory")), m_client(client),
      m_search(lineEdit("directorySearch", {}, tr("Search the directory: words, or filters such as rt=temp*"))),
      m_note(label({}, "muted")), m_replication(new ReplicationView), m_tree(new EndpointTree),
      m_pane(new ResourcePane(client, navigator)), m_stack(new QStackedWidget)
{
    auto* upstreams = new QMenu(this);
    m_remove = menuButton(tr("Remove upstream"), "removeUpstream", upstreams);
    QPushButton* add = button(tr("Add upstream…"), "addUpstream", "primary");
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(400);
    m_note->setObjectName("directoryNote");
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* bar = row({m_search, m_note, m_remove, add});
    bar->setStretch(1, 1);

    auto* picture = new Card;
    auto* treeCard = new Card;
    for (const auto& [card, content, margin] :
         {std::tuple<Card*, QWidget*, int>(picture, m_replication, space::s), {treeCard, m_tree, space::xs}}) {
        card->body()->setContentsMargins(margin, margin, margin, margin);
        card->body()->setSpacing(0);
        card->body()->addWidget(content);
    }
    m_tree->addActions(m_pane->commands());
    QPushButton* settings = button(tr("Open the settings"), "openSettings", "primary");
    m_stack->addWidget(
        new EmptyState(tr("What does the fleet offer?"),
                       tr("Devices list their resources here when they register at /rd on the CoAP endpoint, whose "
                          "address is in the settings. Or add another directory as an upstream."),
                       {settings}));
    m_stack->addWidget(widgetOf(row({treeCard, m_pane}, space::m)));
    QVBoxLayout* layout = column({widgetOf(bar), picture, m_stack});
    layout->setStretch(2, 1);
    setLayout(layout);
    watchService();

    connect(settings, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showSetting("coap"); });
    connect(add, &QPushButton::clicked, this, &DirectoryPage::addUpstream);
    connect(upstreams, &QMenu::aboutToShow, this, [this, upstreams] {
        upstreams->clear();
        for (const api::Upstream& upstream : m_status.upstreams())
            upstreams
                ->addAction(views::upstreamName(upstream.uri()).replace('&', "&&"), this,
                            [this, upstream] { removeUpstream(upstream); })
                ->setObjectName("dropUpstream");
    });
    connect(m_search, &QLineEdit::textChanged, m_browsing, &views::LiveQuery::refresh);
    connect(m_tree, &EndpointTree::chosenChanged, this,
            [this] { m_pane->showRow(m_tree->rowAt(m_tree->currentIndex())); });
    connect(&navigator, &Navigator::showResources, this, [this, &navigator](const QString& eid) {
        m_search->setText("device:" + eid);
        Q_EMIT navigator.showPage(objectName());
    });
}

void DirectoryPage::watchService()
{
    views::LiveQuery::start<api::GetDirectory>(m_client, {api::topic::directory, 500ms, 1s}, this,
                                               std::bind_front(&DirectoryPage::showStatus, this))
        ->runWhileShown(this);
    const auto request = [this] {
        api::BrowseDirectory made;
        made.set_search(m_search->text().toStdString());
        return std::optional(made);
    };
    m_browsing = views::LiveQuery::start<api::BrowseDirectory>(m_client, {api::topic::directory, 1s, 2s}, this, request,
                                                               std::bind_front(&DirectoryPage::showEndpoints, this));
    m_browsing->runWhileShown(this);
}

void DirectoryPage::showStatus(const api::GetDirectory::Reply& status)
{
    m_status = status;
    m_replication->setDirectory(status);
    m_remove->setEnabled(!status.upstreams().empty());
}

void DirectoryPage::showEndpoints(const api::BrowseDirectory& asked, const Result<api::BrowseDirectory::Reply>& reply)
{
    if (!reply) {
        m_note->setText(printable(reply.error().message));
        return;
    }
    const bool isEmpty = reply->sectors().empty();
    const auto troubled = std::ranges::find_if(
        m_status.upstreams(), [](const api::Upstream& upstream) { return !upstream.problem().empty(); });
    if (reply->cut() || (isEmpty && !asked.search().empty()))
        m_note->setText(isEmpty ? tr("No endpoint matches.") : tr("There are more. Narrow the search."));
    else
        m_note->setText(troubled == m_status.upstreams().end() ? QString() : views::shown(troubled->problem()));
    m_stack->setCurrentIndex(isEmpty && asked.search().empty() ? 0 : 1);
    m_tree->setSectors(*reply, m_opened != asked.search());
    m_opened = isEmpty ? std::nullopt : std::optional(asked.search());
    m_pane->showRow(m_tree->rowAt(m_tree->currentIndex()));
    m_hasData = true;
}

void DirectoryPage::addUpstream()
{
    auto* dialog = new FormDialog(tr("Add an upstream directory"), tr("Add"), this);
    QLineEdit* uri = dialog->addLine("uri", tr("Base URI"), {}, "coap://[2001:db8::2]");
    QComboBox* mode =
        comboBox("mode", {tr("A copy, which answers lookups itself"), tr("A cache of the lookups that it forwards")});
    dialog->form().add(tr("Keep"), mode);
    QLineEdit* part = dialog->addLine("part", tr("Only copy"), {},
                                      tr("Everything; or such as d=building-7, with other lookups forwarded"));
    dialog->setMinimumWidth(640);
    connect(mode, &QComboBox::currentIndexChanged, part, [part](int index) { part->setEnabled(index == 0); });
    connect(dialog, &FormDialog::submitted, dialog, [=, this] {
        const QString base = uri->text().contains("://") ? uri->text().trimmed() : "coap://" + uri->text().trimmed();
        const QString whole = base + (part->isEnabled() && !part->text().trimmed().isEmpty()
                                          ? '?' + part->text().simplified().replace(' ', '&')
                                          : QString());
        m_client.call(api::GetSettings(), dialog, [=, this](const Result<api::GetSettings::Reply>& settings) {
            if (settings)
                dialog->send(m_client, views::addingUpstream(*settings, whole, mode->currentIndex() == 1));
            else
                dialog->showError(settings.error().message);
        });
    });
    uri->setFocus();
    dialog->open();
}

void DirectoryPage::removeUpstream(const api::Upstream& upstream)
{
    const auto remove = [this, uri = toText(upstream.uri())](const Result<api::GetSettings::Reply>& settings) {
        const auto request =
            settings.and_then([&](const auto& present) { return views::removingUpstream(present, uri); });
        if (request)
            m_client.call(*request, this, [this](const auto& reply) {
                m_note->setText(reply ? QString() : printable(reply.error().message));
            });
        else
            m_note->setText(printable(request.error().message));
    };
    confirm(this, tr("Stop replicating %1?").arg(views::upstreamName(upstream.uri())),
            tr("Lookups here lose its %Ln endpoint(s).", nullptr, static_cast<int>(upstream.entries())), tr("Remove"),
            [this, remove] { m_client.call(api::GetSettings(), this, remove); });
}

} // namespace meshdeck::ui

#include "ui/dashboards/panel_view.h"

#include "models/views/display.h"
#include "models/views/field_catalog.h"
#include "models/views/panel_format.h"
#include "ui/widgets/icons.h"

#include <QLabel>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace meshdeck::ui {
namespace {

api::Panel withoutPlace(api::Panel panel)
{
    panel.clear_column();
    panel.clear_row();
    panel.clear_width();
    panel.clear_height();
    return panel;
}

} // namespace

PanelView::PanelView(api::Panel panel, const PanelContext& context)
    : m_panel(withoutPlace(std::move(panel))), m_title(label({}, "heading")), m_note(paragraph()),
      m_error(paragraph({}, "error"))
{
    setObjectName("panel");
    setMouseTracking(true);
    const bool isSummary = m_panel.kind() >= api::Panel::HISTOGRAM && m_panel.kind() <= api::Panel::TOP;
    PanelContent* content = isSummary ? makeSummaryContent(m_panel, context) : makeChartContent(m_panel, context);
    content->setCursor(Qt::ArrowCursor);
    QToolButton* more = toolButton(new QAction(icon("more"), tr("This panel"), this));
    more->setObjectName("panelMenu");
    more->setMenu(makeMenu(context, content));
    more->setPopupMode(QToolButton::InstantPopup);
    m_menuButton = more;

    m_title->setObjectName("panelTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_title->setMinimumHeight(28);
    m_title->setMouseTracking(true);
    m_note->setObjectName("panelNote");
    m_note->hide();
    m_error->setObjectName("panelError");
    m_error->hide();
    header()->addWidget(m_title, 1);
    header()->addWidget(more);
    body()->setContentsMargins(space::m, space::xs, space::m, space::s);
    body()->setSpacing(0);
    body()->setSizeConstraint(QLayout::SetNoConstraint);
    body()->addWidget(content, 1);
    body()->addWidget(m_note);
    body()->addWidget(m_error);

    const views::FieldCatalog& catalog = views::FieldCatalog::of(context.client);
    const auto showTitle = [this, &catalog] {
        m_title->setText(views::panelTitle(m_panel, catalog.fields()));
        m_title->setToolTip(views::plainTooltip(m_title->text()));
    };
    showTitle();
    connect(&catalog, &views::FieldCatalog::changed, this, showTitle);
    connect(content, &PanelContent::updated, this, [this](const QString& note, bool isError) {
        m_hasData = true;
        setOrHide(m_note, isError ? QString() : note);
        setOrHide(m_error, isError ? printable(note) : QString());
    });
}

QMenu* PanelView::makeMenu(const PanelContext& context, PanelContent* content)
{
    auto* menu = new QMenu(this);
    menu->addAction(makeAction(this, "editPanel", "edit", tr("Edit…"), [this] { Q_EMIT editWanted(); }));
    if (m_panel.kind() <= api::Panel::TOP && m_panel.eids().empty() &&
        (m_panel.pan() + m_panel.group() + m_panel.firmware()).empty())
        menu->addAction(icon("devices"), tr("Show its devices"), this, [this, &navigator = context.navigator] {
            Q_EMIT navigator.showDevices(toText(m_panel.filter()));
        });
    if (auto* chart = content->findChild<TimeChart*>())
        menu->addAction(icon("export"), tr("Export its values (CSV)…"), chart, [chart] { chart->exportAs("csv"); });

    QMenu* placing = menu->addMenu(tr("Move or resize"));
    const auto addNudge = [&](const QString& text, QKeyCombination keys, QPoint by, QSize growth) {
        QAction* nudge = placing->addAction(text, keys, this, [=, this] { Q_EMIT nudged(by, growth); });
        nudge->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(nudge);
    };
    addNudge(tr("Move left"), Qt::SHIFT | Qt::Key_Left, {-1, 0}, {0, 0});
    addNudge(tr("Move right"), Qt::SHIFT | Qt::Key_Right, {1, 0}, {0, 0});
    addNudge(tr("Move up"), Qt::SHIFT | Qt::Key_Up, {0, -1}, {0, 0});
    addNudge(tr("Move down"), Qt::SHIFT | Qt::Key_Down, {0, 1}, {0, 0});
    addNudge(tr("Narrower"), Qt::CTRL | Qt::SHIFT | Qt::Key_Left, {}, {-1, 0});
    addNudge(tr("Wider"), Qt::CTRL | Qt::SHIFT | Qt::Key_Right, {}, {1, 0});
    addNudge(tr("Shorter"), Qt::CTRL | Qt::SHIFT | Qt::Key_Up, {}, {0, -1});
    addNudge(tr("Taller"), Qt::CTRL | Qt::SHIFT | Qt::Key_Down, {}, {0, 1});
    menu->addAction(makeAction(this, "removePanel", "remove", tr("Remove…"), [this] { Q_EMIT removalWanted(); }));
    return menu;
}

bool PanelView::shows(api::Panel panel) const
{
    return withoutPlace(std::move(panel)).SerializeAsString() == m_panel.SerializeAsString();
}

void PanelView::setEditable(bool isEditable)
{
    m_menuButton->setVisible(isEditable);
    for (QAction* nudge : actions())
        nudge->setEnabled(isEditable);
    update();
}

PanelView::Grip PanelView::gripAt(QPoint point) const
{
    if (m_menuButton->isHidden())
        return Grip::None;
    if (point.x() > width() - space::xl && point.y() > height() - space::xl)
        return Grip::Corner;
    return point.y() <= m_title->geometry().bottom() ? Grip::Title : Grip::None;
}

void PanelView::mousePressEvent(QMouseEvent* event)
{
    m_held = event->button() == Qt::LeftButton ? gripAt(event->pos()) : Grip::None;
    m_pressedAt = event->globalPosition().toPoint();
    m_pressedGeometry = geometry();
    if (m_held != Grip::None)
        raise();
}

void PanelView::mouseMoveEvent(QMouseEvent* event)
{
    const QPoint way = event->globalPosition().toPoint() - m_pressedAt;
    if (m_held == Grip::None) {
        setCursor(std::array{Qt::ArrowCursor, Qt::SizeAllCursor,
                             Qt::SizeFDiagCursor}[static_cast<std::size_t>(gripAt(event->pos()))]);
        return;
    }
    if (m_held == Grip::Title)
        move(m_pressedGeometry.topLeft() + way);
    else
        resize((m_pressedGeometry.size() + QSize(way.x(), way.y())).expandedTo({120, 80}));
    Q_EMIT dragged();
}

void PanelView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    const bool wasHeld = m_held != Grip::None;
    m_held = Grip::None;
    if (wasHeld)
        Q_EMIT dropped();
}

void PanelView::paintEvent(QPaintEvent* event)
{
    Card::paintEvent(event);
    if (m_menuButton->isHidden())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors().outline);
    for (const int length : {4, 8})
        painter.drawLine(width() - 4 - length, height() - 4, width() - 4, height() - 4 - length);
}

} // namespace meshdeck::ui

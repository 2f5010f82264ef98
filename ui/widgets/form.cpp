#include "ui/widgets/form.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include "models/base/result.h"
#include "ui/widgets/icons.h"
#include <QCalendarWidget>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QRadioButton>
#include <QRegularExpression>
#include <QTextCharFormat>

namespace meshdeck::ui {
namespace {

QCalendarWidget* makeCalendarPopup(QWidget* parent)
{
    auto* calendar = new QCalendarWidget(parent);
    calendar->setWindowFlags(Qt::Popup);
    calendar->setAttribute(Qt::WA_DeleteOnClose);
    calendar->setAttribute(Qt::WA_StyledBackground);
    calendar->setContentsMargins(1, 1, 1, 1);
    calendar->setMinimumSize(280, 220);
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    QTextCharFormat weekend;
    weekend.setForeground(colors().muted);
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        calendar->setWeekdayTextFormat(day, weekend);
    for (const auto& [name, picture] :
         {std::pair("qt_calendar_prevmonth", "chevron-left"), {"qt_calendar_nextmonth", "chevron-right"}}) {
        if (auto* turn = calendar->findChild<QToolButton*>(name))
            turn->setIcon(icon(picture));
    }
    return calendar;
}

} // namespace

Form::Form()
{
    setContentsMargins({});
    setHorizontalSpacing(space::m);
    setVerticalSpacing(space::m);
    setColumnMinimumWidth(0, 132);
    setColumnStretch(2, 1);
}

void Form::add(const QString& title, QWidget* editor, const QString& hint)
{
    const int line = rowCount();
    QLabel* name = label(title);
    name->setBuddy(editor);
    if (!title.isEmpty())
        editor->setAccessibleName(title);
    addWidget(name, line, 0);
    addWidget(editor, line, 1, 1, hint.isEmpty() ? 2 : 1);
    if (!hint.isEmpty()) {
        editor->setFixedWidth(190);
        addWidget(paragraph(hint), line, 2);
    }
}

void Form::addWide(QWidget* widget)
{
    addWidget(widget, rowCount(), 0, 1, 3);
}

void Form::setRowVisible(QWidget* editor, bool isVisible)
{
    int line = 0;
    int unused = 0;
    getItemPosition(indexOf(editor), &line, &unused, &unused, &unused);
    for (int place = 0; place < columnCount(); ++place) {
        if (QLayoutItem* item = itemAtPosition(line, place))
            item->widget()->setVisible(isVisible);
    }
}

QLineEdit* lineEdit(const char* name, const QString& text, const QString& placeholder)
{
    auto* made = new QLineEdit(text);
    made->setObjectName(name);
    made->setPlaceholderText(placeholder);
    made->setAccessibleName(placeholder);
    return made;
}

void addCalendarAction(QLineEdit* editor)
{
    QAction* pick = editor->addAction(icon("calendar"), QLineEdit::TrailingPosition);
    pick->setObjectName("pickDate");
    pick->setText(Text::tr("Choose the date…"));
    pick->setShortcut(Qt::ALT | Qt::Key_Down);
    pick->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(pick, &QAction::triggered, editor, [editor] {
        QCalendarWidget* calendar = makeCalendarPopup(editor);
        calendar->setSelectedDate(QDate::fromString(editor->text().trimmed().left(10), Qt::ISODate));
        const auto take = [editor, calendar](QDate date) {
            static const QRegularExpression clock(R"(\d\d?:\d\d.*)");
            const QString time = clock.match(editor->text()).captured();
            editor->setText(date.toString(Qt::ISODate) + ' ' + (time.isEmpty() ? "00:00" : time));
            Q_EMIT editor->textEdited(editor->text());
            calendar->close();
        };
        QObject::connect(calendar, &QCalendarWidget::clicked, editor, take);
        QObject::connect(calendar, &QCalendarWidget::activated, editor, take);
        calendar->move(editor->mapToGlobal(editor->rect().bottomLeft()));
        calendar->show();
        calendar->setFocus();
    });
}

QComboBox* comboBox(const char* name, const QStringList& choices)
{
    auto* made = new QComboBox;
    made->setObjectName(name);
    made->addItems(choices);
    return made;
}

QCheckBox* checkBox(const char* name, const QString& text, bool checked)
{
    auto* made = new QCheckBox(text);
    made->setObjectName(name);
    made->setChecked(checked);
    return made;
}

QRadioButton* radioButton(const char* name, const QString& text)
{
    auto* made = new QRadioButton(text);
    made->setObjectName(name);
    return made;
}

} // namespace meshdeck::ui

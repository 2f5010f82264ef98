<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>meshdeck::Text</name>
    <message numerus="yes">
        <source>%n device(s) registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</source>
        <translation>
            <numerusform>%n device registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</numerusform>
            <numerusform>%n devices registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not an EID: it has %n hex digit(s), not 16.</source>
        <translation>
            <numerusform>“%1” is not an EID: it has %n hex digit, not 16.</numerusform>
            <numerusform>“%1” is not an EID: it has %n hex digits, not 16.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 did not answer at %2 after %n attempt(s).</source>
        <translation>
            <numerusform>%1 did not answer at %2 after %n attempt.</numerusform>
            <numerusform>%1 did not answer at %2 after %n attempts.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicesPage</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln device(s) from the inventory?</source>
        <translation>
            <numerusform>Remove %Ln device from the inventory?</numerusform>
            <numerusform>Remove %Ln devices from the inventory?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaitingCard</name>
    <message numerus="yes">
        <source>Admit %n device(s)?</source>
        <translation>
            <numerusform>Admit %n device?</numerusform>
            <numerusform>Admit %n devices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 %2 at %3
Asked %n time(s), last at %4</source>
        <translation>
            <numerusform>%1 %2 at %3
Asked %n time, last at %4</numerusform>
            <numerusform>%1 %2 at %3
Asked %n times, last at %4</numerusform>
        </translation>
    </message>
</context>
</TS>

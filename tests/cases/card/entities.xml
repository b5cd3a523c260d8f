<?xml version="1.0"?>
<!DOCTYPE magcard [<!ENTITY a "3100222">]>
<magcard word-size="28" word-count="34"><word>&a;</word></magcard>
